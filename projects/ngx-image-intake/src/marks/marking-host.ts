import type { Signal } from '@angular/core';
import type { IntakeError, OutputOptions } from 'ngx-image-intake/core';
import type { IntakeImageCropper } from '../cropper/image-cropper';

/** What the tools for marks need of the cropper that shows them. */
export interface MarkingHost {
  cropper: IntakeImageCropper;
  output: Signal<OutputOptions>;
  fail(error: IntakeError): void;
}
