export type { CropControls } from './crop-controls';
export { IntakeCropPreview } from './crop-preview';
export type { CropSuggester } from './first-crop';
export { IntakeImageCropper } from './image-cropper';
export { IntakeCropGuide, IntakeCropTools } from './crop-templates';
export type { CropGuideContext, CropToolsContext } from './crop-templates';
export type { EditorTool } from '../marks/editor-tools';
export { objectPosition, readImageDetails } from 'ngx-image-intake/core';
export type {
  ImageDetailName,
  ImageDetails,
  ImageMark,
  ImagePoint,
  MarkedEdit,
  Watermark,
} from 'ngx-image-intake/core';
export { injectModal as ɵinjectModal, openModal as ɵopenModal } from '../modal/open-modal';
export type { ModalOptions as ɵModalOptions, ModalRef as ɵModalRef } from '../modal/open-modal';
