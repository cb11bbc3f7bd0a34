import { NgModule } from '@angular/core';
import {
  IntakeCropGuide,
  IntakeCropPreview,
  IntakeCropTools,
  IntakeDropZone,
  IntakeEmpty,
  IntakeFileInput,
  IntakeImageCropper,
  IntakeImageField,
  IntakeImagePreview,
  IntakeTile,
  IntakeTileActions,
} from './declarables';

/** Every directive and component of the library. Each is standalone, and can be imported alone. */
@NgModule({
  // Written twice: a constant would stay in the built file, and bring every piece into an app's first load.
  imports: [
    IntakeCropGuide,
    IntakeCropPreview,
    IntakeCropTools,
    IntakeDropZone,
    IntakeEmpty,
    IntakeFileInput,
    IntakeImageCropper,
    IntakeImageField,
    IntakeImagePreview,
    IntakeTile,
    IntakeTileActions,
  ],
  exports: [
    IntakeCropGuide,
    IntakeCropPreview,
    IntakeCropTools,
    IntakeDropZone,
    IntakeEmpty,
    IntakeFileInput,
    IntakeImageCropper,
    IntakeImageField,
    IntakeImagePreview,
    IntakeTile,
    IntakeTileActions,
  ],
})
export class ImageIntakeModule {}
