import { Component } from '@angular/core';
import { IntakeImageField, provideImageIntake } from 'ngx-image-intake';
import { heicDecoder } from 'ngx-image-intake/heic';
import { smartCrop } from 'ngx-image-intake/smartcrop';
import { tiffDecoder } from 'ngx-image-intake/tiff';
import { tus } from 'ngx-image-intake/tus';

/** Everything that needs an optional peer. */
@Component({
  selector: 'app-extras',
  imports: [IntakeImageField],
  providers: [provideImageIntake({ decoders: [heicDecoder(), tiffDecoder()] })],
  template: `<intake-image-field
    multiple
    [aspectRatio]="2"
    [suggestCrop]="smartCrop"
    [transport]="transport"
  />`,
})
export class Extras {
  readonly smartCrop = smartCrop;
  readonly transport = tus({ url: '/api/tus' });
}
