import type { ImageInfo } from '../inspect/image-info';

/** Other extensions and subtypes under which a format is known. */
const ALIASES: Partial<Record<ImageInfo['format'], RegExp>> = {
  jpeg: /^(jpe|jpg|jfif|pjpeg)$/,
  png: /^apng$/,
  heic: /^hei?f$|^hif$/,
  bmp: /-bmp$/,
  ico: /icon$/,
  tiff: /^tif$/,
};

function tokensOf(accept: string): string[] {
  return accept.toLowerCase().match(/[^\s,]+/g) ?? [];
}

/** The extension or subtype that a token names. */
function kindOf(token: string): string {
  return token.replace(/^(\.|image\/)/, '');
}

/** Whether `accept` allows a picture, by what its bytes are. */
export function acceptsImage(accept: string, { format, type }: ImageInfo): boolean {
  return tokensOf(accept).some(
    (token) =>
      [type, '*/*', 'image/*'].includes(token) ||
      kindOf(token) === format ||
      ALIASES[format]?.test(kindOf(token)),
  );
}

/** Whether `accept` asks for a file that is no picture. Only its name and claimed type can tell. */
export function acceptsOther(accept: string, { name = '', type }: Blob & { name?: string }): boolean {
  const posesAsImage =
    /^image\//.test(type) || /\.(jpe?g|jfif|a?png|gif|webp|avif|hei[cf]|jxl|bmp|ico|tiff?|svg)$/i.test(name);
  const types = [type.split(';')[0], type.replace(/\/.*/, '/*')];
  return tokensOf(accept).some(
    (token) =>
      token === '*/*' ||
      (!posesAsImage && (token[0] === '.' ? name.toLowerCase().endsWith(token) : types.includes(token))),
  );
}

/** `['JPEG', 'PNG']` for `'image/jpeg,.png'`. */
export function acceptedFormats(accept: string): string[] {
  return [...new Set(tokensOf(accept).map(kindOf))].map((kind) => kind.toUpperCase());
}
