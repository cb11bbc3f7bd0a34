export { CropSession as ɵCropSession } from './crop-session';
export { editOf as ɵeditOf, startCrop as ɵstartCrop } from './crop-state';
export type { CropState as ɵCropState } from './crop-state';
export type { CropAction as ɵCropAction, Handle as ɵHandle } from './crop-actions';
export type { CropLayout as ɵCropLayout } from './camera';
export type { CropRect, ImageEdit, Rect, Size } from './image-edit';
export { chain as ɵchain, rectOnto as ɵrectOnto } from './matrix';
export type { Matrix as ɵMatrix, Point as ɵPoint } from './matrix';
export { backgroundOf as ɵbackgroundOf } from './background';
