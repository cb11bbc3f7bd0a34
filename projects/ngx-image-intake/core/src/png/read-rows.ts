import type { Size } from '../crop/image-edit';
import { pngChunk } from '../inspect/formats/png';
import { viewAt } from '../inspect/header';
import type { BlobReader } from '../read/blob-reader';
import { unfilter } from './filters';
import type { Pause } from './pacer';

/** A browser inflates all that it is given at once, and a flat picture grows a thousand times. */
const FEED_SIZE = 4096;

/** A PNG as a canvas writes it: RGB or RGBA of 8 bits, not interlaced. */
export interface CanvasPng extends Size {
  channels: 3 | 4;
}

/** Undefined for any other kind of PNG. */
export async function readCanvasHeader(reader: BlobReader): Promise<CanvasPng | undefined> {
  const header = await viewAt(reader, 16, 13);
  const [bits, type, interlaced] = [8, 9, 12].map((at) => header.getUint8(at));
  if (bits !== 8 || (type !== 2 && type !== 6) || interlaced) return undefined;
  return { width: header.getUint32(0), height: header.getUint32(4), channels: type === 2 ? 3 : 4 };
}

/** The rows of pixels, from the top. Only two are held at a time, so each is valid until the next. */
export async function* readRows(
  reader: BlobReader,
  { width, height, channels }: CanvasPng,
  pause: Pause,
): AsyncGenerator<Uint8Array> {
  const inflated = compressedData(reader).pipeThrough(new DecompressionStream('deflate')).getReader();
  const stored = new Uint8Array(1 + width * channels);
  let [row, above] = [new Uint8Array(width * channels), new Uint8Array(width * channels)];
  let unread: Uint8Array = new Uint8Array(0);
  try {
    for (let y = 0; y < height; y++) {
      for (let filled = 0; filled < stored.length;) {
        if (!unread.length) {
          const { value } = await inflated.read();
          if (!value) throw new Error('The PNG ends before its last row.');
          unread = value;
        }
        const piece = unread.subarray(0, stored.length - filled);
        stored.set(piece, filled);
        filled += piece.length;
        unread = unread.subarray(piece.length);
      }
      unfilter(stored, row, above, channels);
      yield row;
      await pause();
      [row, above] = [above, row];
    }
  } finally {
    inflated.cancel().catch(() => undefined);
  }
}

function compressedData(reader: BlobReader): ReadableStream<BufferSource> {
  let [at, end, nextChunk] = [0, 0, 8];
  return new ReadableStream({
    pull: async (controller) => {
      while (at >= end) {
        const chunk = await pngChunk(reader, nextChunk);
        if (chunk.kind === 'IEND') return controller.close();
        if (chunk.kind === 'IDAT') [at, end] = [chunk.body, chunk.end - 4];
        nextChunk = chunk.end;
      }
      controller.enqueue(await reader.read(at, Math.min(FEED_SIZE, end - at)));
      at += FEED_SIZE;
    },
  });
}
