// The module takes its pieces from here. Through a barrel, an app's first load gets only those that it shows:
// a direct import would bring the cropper into it, since the editor uses that later.
export { IntakeCropPreview } from './cropper/crop-preview';
export { IntakeCropGuide, IntakeCropTools } from './cropper/crop-templates';
export { IntakeImageCropper } from './cropper/image-cropper';
export { IntakeDropZone } from './drop-zone/drop-zone';
export { IntakeEmpty, IntakeTile, IntakeTileActions } from './field/field-templates';
export { IntakeImageField } from './field/image-field';
export { IntakeFileInput } from './file-input/file-input';
export { IntakeImagePreview } from './preview/image-preview';
