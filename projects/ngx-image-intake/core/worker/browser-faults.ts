// Checks for decoders that go wrong without a word. Each can go once no supported browser needs it.
import { makeContext, readsAreTrue } from './canvas';

/** A black AVIF, stored 2 × 1, with a quarter turn. */
const TURNED_AVIF =
  'AAAAHGZ0eXBhdmlmAAAAAG1pZjFhdmlmbWlhZgAAANxtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAABAAAAHmlsb2MAAAAARAAAAQABAAAAAQAAAQAAAAAcAAAAI2lpbmYAAAAAAAEAAAAVaW5mZQIAAAAAAQAAYXYwMQAAAABgaXBycAAAAEFpcGNvAAAADGF2MUOBIAIAAAAAFGlzcGUAAAAAAAAAAgAAAAEAAAAQcGl4aQAAAAADCAgIAAAACWlyb3QBAAAAF2lwbWEAAAAAAAAAAQABBIECA4QAAAAkbWRhdBIACgc4ACaQENBpMg8f8mKE4AAWAACQNY48ftw=';

/** WebKitGTK 2.50 ignores an AVIF's turn and mirror. */
export async function turnsAvif(): Promise<boolean> {
  const bytes = Uint8Array.from(atob(TURNED_AVIF), (char) => char.charCodeAt(0));
  const bitmap = await createImageBitmap(new Blob([bytes], { type: 'image/avif' })).catch(() => null);
  const turns = bitmap?.width !== 2;
  bitmap?.close();
  return turns;
}

/** Firefox 153 and WebKitGTK 2.50 leave the rest of a damaged PNG clear. Only an opaque picture can tell. */
export function endsClear(bitmap: ImageBitmap): boolean {
  const context = makeContext({ width: 1, height: 1 });
  context.drawImage(bitmap, 1 - bitmap.width, 1 - bitmap.height);
  return readsAreTrue() && !context.getImageData(0, 0, 1, 1).data[3];
}
