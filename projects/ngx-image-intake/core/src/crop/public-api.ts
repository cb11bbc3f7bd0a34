export { CropSession as ɵCropSession } from './crop-session';
export { editOf as ɵeditOf, startCrop as ɵstartCrop } from './crop-state';
export type { CropState as ɵCropState, Markup as ɵMarkup } from './crop-state';
export type { CropAction as ɵCropAction, Handle as ɵHandle } from './crop-actions';
export type { CropLayout as ɵCropLayout } from './camera';
export type { CropRect, ImageEdit, Rect, Size } from './image-edit';
export {
  centreOf as ɵcentreOf,
  chain as ɵchain,
  clamp as ɵclamp,
  invert as ɵinvert,
  mapPoint as ɵmapPoint,
  mapRect as ɵmapRect,
  rectAround as ɵrectAround,
  rectOnto as ɵrectOnto,
} from './matrix';
export type { Matrix as ɵMatrix, Point as ɵPoint } from './matrix';
export { editMatrix as ɵeditMatrix } from './edit-matrix';
export { backgroundOf as ɵbackgroundOf } from './background';
