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

// Picking and forms
export type { FileRefusal, ImageRules, PickResult, RuleViolation } from 'ngx-image-intake/core';
export { FileChooserService } from './chooser/file-chooser-service';
export { IntakeDropZone } from './drop-zone/drop-zone';
export type { PasteScope } from './drop-zone/watch-pastes';

// Pictures
