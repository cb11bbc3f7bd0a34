import { provideHttpClient } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideImageIntake } from 'ngx-image-intake';
import { heicDecoder } from 'ngx-image-intake/heic';
import { tiffDecoder } from 'ngx-image-intake/tiff';
import { App } from './app/app';
import { locale } from './app/language';

bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(),
    provideImageIntake({ decoders: [heicDecoder(), tiffDecoder()], texts: () => locale() ?? {} }),
  ],
}).catch(console.error);
