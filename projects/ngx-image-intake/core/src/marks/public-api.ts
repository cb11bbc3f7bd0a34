export type {
  ArrowMark,
  ImageMark,
  ImagePoint,
  MarkedEdit,
  OutlineMark,
  PenMark,
  RedactionMark,
  TextMark,
} from './mark';
export { MARK_LIMITS as ɵMARK_LIMITS, checkMarks as ɵcheckMarks } from './check-marks';
export { redactionsOf as ɵredactionsOf } from './mark';
export { measureText as ɵmeasureText, shapesOf as ɵshapesOf, textShape as ɵtextShape } from './mark-shapes';
export { scaleEdit as ɵscaleEdit } from './scale-edit';
export { drawShapes as ɵdrawShapes } from './shapes';
export { objectPosition } from './object-position';
export type { Watermark } from './watermark';
