export { ImageIntakeModule } from './image-intake-module';
export { provideImageIntake, type ImageIntakeConfig } from './config/config';

// From /core
export { IntakeError } from 'ngx-image-intake/core';
export type { FormatDecoder, IntakeErrorCode, IntakeLimits } from 'ngx-image-intake/core';

// Reading
export {
  arrayBufferToBinaryString,
  arrayBufferToBlob,
  base64StringToBlob,
  binaryStringToArrayBuffer,
  binaryStringToBlob,
  blobToArrayBuffer,
  blobToBase64String,
  blobToBinaryString,
  blobToDataURL,
  canvasToBlob,
  dataURLToBlob,
  dataURLToFile,
  imgSrcToBlob,
  imgSrcToDataURL,
  saveBlob,
  sourceToBlob,
} from 'ngx-image-intake/core';
export { FileReaderService } from './reading/file-reader-service';

// Picking and forms
export type {
  CustomRule,
  FileRefusal,
  ImageRules,
  ImageValueError,
  PickResult,
  ReadFile,
  RuleViolation,
  WithNulls,
} from 'ngx-image-intake/core';
export { FileChooserService } from './chooser/file-chooser-service';
export { IntakeDropZone } from './drop-zone/drop-zone';
export type { PasteScope } from './drop-zone/watch-pastes';
export { IntakeFileInput } from './file-input/file-input';
export type { ReadAs } from './file-input/read-picked';
export { ImageValidators } from './validators/image-validators';

// Pictures
export type {
  CropRect,
  ImageEdit,
  ImageFormat,
  ImageInfo,
  ImageSource,
  OutputOptions,
  Rect,
  RenderedImage,
} from 'ngx-image-intake/core';
export { IntakeImagePreview, type ImageCheck } from './preview/image-preview';
export { ImageCropService } from './rendering/image-crop-service';
export { OPEN_IMAGE as ɵOPEN_IMAGE } from './rendering/inject-opener';
export type { IntakeTexts } from './texts/texts';
export * from './cropper/public-api';
export { injectTexts as ɵinjectTexts } from './texts/inject-texts';

// The field
export type {
  FieldTransport,
  FinishedFile,
  FinishedPicture,
  PictureAdapter,
  PictureData,
  PictureDetails,
  Renditions,
} from 'ngx-image-intake/core';
export type { BeforeRemove, LoadStored } from './store/work/app-callbacks';
export type { FieldLayout } from './field/field-layout';
export { IntakeEmpty, IntakeTile, IntakeTileActions } from './field/field-templates';
export type { EmptyContext, TileContext } from './field/field-templates';
export type { AbandonedUpload, ImageFieldValue, RemovedPicture } from './store/picture-values';
export { IntakeImageField } from './field/image-field';
export type { PictureCheck, PictureCheckContext } from './store/work/picture-check';
export { refuseDuplicates } from './store/work/refuse-duplicates';
export type { PictureSource, PictureSourceContext } from './sources/picture-source';
export type { FieldPicture } from './store/field-picture';
export { injectPictureStore } from './store/inject-picture-store';
export type { DraftStatus, PictureStore, PictureStoreOptions } from './store/picture-store';
export type {
  PictureTransform,
  PictureTransformContext,
  PictureTransformResult,
} from './store/work/picture-transform';
export {
  injectTextPictures,
  type TextPictures,
  type TextPicturesOptions,
} from './rich-text/inject-text-pictures';
export { clearPictureDrafts } from './store/draft/clear-picture-drafts';
export { DRAFT_DEVICE as ɵDRAFT_DEVICE, type DraftDevice as ɵDraftDevice } from './store/draft/draft-device';
