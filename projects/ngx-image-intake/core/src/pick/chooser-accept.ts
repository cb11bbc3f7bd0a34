/** JPEG is first, so that it is what Safari makes of any other picture, such as a camera's raw file. */
const READ_TYPES = 'jpeg png gif webp avif heic heif tiff jxl bmp svg+xml x-icon vnd.microsoft.icon';

/**
 * An `accept` list that allows the same files, and under which Safari on macOS does the least harm.
 * It converts each picture whose type is not named to the first named type that it can write, and `image/*`
 * names none: under `image/*,.heic` every JPEG and PNG arrives as HEIC.
 */
export function chooserAccept(accept: string): string {
  const tokens: string[] = accept.toLowerCase().match(/[^\s,]+/g) ?? [];
  const names = (kinds: RegExp): boolean =>
    tokens.some((token) => kinds.test(token.replace(/^(\.|image\/)/, '')));
  let first: string[] = [];
  if (tokens.includes('image/*')) {
    if (names(/^(jpe?g|png|gif|webp|avif|hei[cf]|hif|tiff?|bmp|ico)$/)) first = READ_TYPES.split(' ');
  } else if (names(/^(hei[cf]|hif|tiff?)$/)) {
    first = [...(names(/^jpe?g$/) ? ['jpeg'] : []), ...(names(/^png$/) ? ['png'] : [])];
  }
  return first.length ? [...new Set([...first.map((kind) => `image/${kind}`), ...tokens])].join() : accept;
}
