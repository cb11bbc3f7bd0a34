export type { CropControls } from './crop-controls';
export { IntakeCropPreview } from './crop-preview';
export type { CropSuggester } from './first-crop';
export { IntakeImageCropper } from './image-cropper';
