import { type FormatDecoder, ɵworkerDecoder } from 'ngx-image-intake/core';
import { platformFirst } from './platform-first';

/**
 * Decodes HEIC and HEIF, the photos of iPhones and many Android phones, in browsers that cannot:
 * `provideImageIntake({ decoders: [heicDecoder()] })`.
 *
 * It uses the device's HEVC decoder, through WebCodecs, where there is one. Otherwise it needs the package
 * `libheif-js`, whose licence is the LGPL 3.0. That is loaded when the first such file comes, and runs in workers.
 */
export function heicDecoder(): FormatDecoder {
  const decoder = ɵworkerDecoder('heic', () => import('./heic-codec'));
  const platform = ɵworkerDecoder('heic', () => import('./platform-codec'));
  decoder.decode.part = platformFirst(platform.decode.part, decoder.decode.part);
  return decoder;
}
