import { ɵchooserAccept as chooserAccept, type FormatDecoder, type ImageFormat } from 'ngx-image-intake/core';

/** Windows and Linux often know no type for these, so `image/*` alone would hide them in the chooser. */
const EXTENSIONS: Partial<Record<ImageFormat, string>> = {
  heic: '.heic,.heif,.hif',
  tiff: '.tif,.tiff',
};

/** What a chooser offers where the rules name no types: any picture, and the formats of the app's decoders. */
export function defaultAccept(decoders: readonly FormatDecoder[] = []): string {
  const formats = decoders.flatMap((decoder) => decoder.formats);
  return chooserAccept(['image/*', ...formats.map((format) => EXTENSIONS[format] ?? `.${format}`)].join());
}
