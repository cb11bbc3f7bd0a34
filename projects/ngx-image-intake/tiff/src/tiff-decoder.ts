import { type FormatDecoder, ɵworkerDecoder } from 'ngx-image-intake/core';

/**
 * Decodes the first page of a TIFF in browsers that cannot: `provideImageIntake({ decoders: [tiffDecoder()] })`.
 *
 * It needs the package `utif2`. That is loaded when the first such file comes, and runs in a worker.
 */
export function tiffDecoder(): FormatDecoder {
  return ɵworkerDecoder('tiff', () => import('./tiff-codec'));
}
