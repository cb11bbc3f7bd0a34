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
export { objectPosition } from './object-position';
export type { Watermark } from './watermark';
