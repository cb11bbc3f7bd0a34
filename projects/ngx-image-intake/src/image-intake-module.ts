import { NgModule } from '@angular/core';
import {
  IntakeCropGuide,
  IntakeCropPreview,
  IntakeCropTools,
  IntakeDropZone,
  IntakeFileInput,
  IntakeImageCropper,
  IntakeImageField,
  IntakeImagePreview,
} from './declarables';

const PIECES = [
  IntakeCropGuide,
  IntakeCropPreview,
  IntakeCropTools,
  IntakeDropZone,
  IntakeFileInput,
  IntakeImageCropper,
  IntakeImageField,
  IntakeImagePreview,
];

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({ imports: PIECES, exports: PIECES })
export class ImageIntakeModule {}
