export { ImageIntakeModule } from './image-intake-module';
export { provideImageIntake, type ImageIntakeConfig } from './config/config';

// From /core
export { IntakeError, type IntakeErrorCode } from 'ngx-image-intake/core';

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
  FileRefusal,
  ImageRules,
  ImageValueError,
  PickResult,
  ReadFile,
  RuleViolation,
} from 'ngx-image-intake/core';
export { FileChooserService } from './chooser/file-chooser-service';
export { IntakeDropZone } from './drop-zone/drop-zone';
export type { PasteScope } from './drop-zone/watch-pastes';
export { IntakeFileInput } from './file-input/file-input';
export type { ReadAs } from './file-input/read-picked';
export { ImageValidators } from './validators/image-validators';

// Pictures
