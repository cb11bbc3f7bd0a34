import { type FormatDecoder, ɵworkerDecoder } from 'ngx-image-intake/core';

/**
 * Decodes HEIC and HEIF, the photos of iPhones and many Android phones, in browsers that cannot:
 * `provideImageIntake({ decoders: [heicDecoder()] })`.
 *
 * It needs the package `libheif-js`, whose licence is the LGPL 3.0. That is loaded when the first such
 * file comes, and runs in workers.
 */
export function heicDecoder(): FormatDecoder {
  return ɵworkerDecoder('heic', () => import('./heic-codec'));
}
