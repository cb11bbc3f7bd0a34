import { NgModule } from '@angular/core';
import { IntakeCropPreview } from './cropper/crop-preview';
import { IntakeImageCropper } from './cropper/image-cropper';
import { IntakeDropZone } from './drop-zone/drop-zone';
import { IntakeImageField } from './field/image-field';
import { IntakeFileInput } from './file-input/file-input';
import { IntakeImagePreview } from './preview/image-preview';

const PIECES = [
  IntakeCropPreview,
  IntakeDropZone,
  IntakeFileInput,
  IntakeImageCropper,
  IntakeImageField,
  IntakeImagePreview,
];

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({ imports: PIECES, exports: PIECES })
export class ImageIntakeModule {}
