// Checks for decoders that go wrong without a word. Each can go once no supported browser needs it.
import { binaryStringToBytes } from '../src/convert/binary-string';
import { crc32 } from '../src/metadata/crc32';
import { makeContext } from './canvas';

/** A black AVIF, stored 2 × 1, with a quarter turn. */
const TURNED_AVIF =
  'AAAAHGZ0eXBhdmlmAAAAAG1pZjFhdmlmbWlhZgAAANxtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAAA5waXRtAAAAAAABAAAAHmlsb2MAAAAARAAAAQABAAAAAQAAAQAAAAAcAAAAI2lpbmYAAAAAAAEAAAAVaW5mZQIAAAAAAQAAYXYwMQAAAABgaXBycAAAAEFpcGNvAAAADGF2MUOBIAIAAAAAFGlzcGUAAAAAAAAAAgAAAAEAAAAQcGl4aQAAAAADCAgIAAAACWlyb3QBAAAAF2lwbWEAAAAAAAAAAQABBIECA4QAAAAkbWRhdBIACgc4ACaQENBpMg8f8mKE4AAWAACQNY48ftw=';

/** WebKitGTK 2.50 ignores an AVIF's turn and mirror. */
export async function turnsAvif(): Promise<boolean> {
  const bytes = binaryStringToBytes(atob(TURNED_AVIF));
  const bitmap = await createImageBitmap(new Blob([bytes], { type: 'image/avif' })).catch(() => null);
  const turns = bitmap?.width !== 2;
  bitmap?.close();
  return turns;
}

const IDAT = 0x49444154;

/**
 * Firefox 153 and WebKitGTK 2.50 leave the rest of a damaged PNG white or clear.
 * A wrong checksum alone is forgiven, because such files can show whole.
 */
export async function isDamagedPng(bitmap: ImageBitmap, blob: Blob): Promise<boolean> {
  const context = makeContext({ width: 1, height: 1 });
  context.drawImage(bitmap, 1 - bitmap.width, 1 - bitmap.height);
  const last = context.getImageData(0, 0, 1, 1).data.subarray(0, 3);
  if (last.some((value) => value % 255)) return false;

  const view = new DataView(await blob.arrayBuffer());
  for (let at = 8; at + 12 <= blob.size;) {
    const end = at + 8 + view.getUint32(at);
    if (view.getUint32(at + 4) === IDAT && end + 4 <= blob.size) {
      if (crc32(new Uint8Array(view.buffer, at + 4, end - at - 4)) !== view.getUint32(end)) return true;
    }
    at = end + 4;
  }
  return false;
}
