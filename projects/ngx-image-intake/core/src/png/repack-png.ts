import { makeBlob } from '../files/files';
import { bigEndian } from '../metadata/bytes';
import { bytesOf } from '../metadata/orientation-exif';
import { makePngChunk } from '../metadata/png-chunk';
import { BlobReader } from '../read/blob-reader';
import { thoroughDeflate } from './deflate/thorough-deflate';
import { storeFiltered, storePlain } from './filters';
import { type Pause, pacer } from './pacer';
import { ColourCensus, type PixelFormat } from './pixel-format';
import { type CanvasPng, readCanvasHeader, readRows } from './read-rows';
import { type Deflater, RowCompressor, type StoreRow } from './row-compressor';

/** The most that thorough compression can be hoped to save. */
const BEST_SAVING = 0.25;
/** The most bytes of pixels, and of file, that are worth its time: those of a 4K screenshot. */
const THOROUGH_LIMITS = { pixels: 25e6, file: 2e6 };

/** A file, and the choices that made it. */
interface Attempt {
  file: Blob;
  size: number;
  format: PixelFormat;
  store: StoreRow;
}

/**
 * The pixels of a canvas's PNG in a lighter file, or the same file where there is no lighter one. A canvas writes
 * four channels whatever the picture, and compresses in a hurry. Rows stream through, so memory follows the
 * file and not the picture, and the page gets a turn every few milliseconds.
 *
 * A result that is a little heavier than `goal` gets further, slower attempts.
 */
export async function repackPng(png: Blob, goal: number, signal: AbortSignal): Promise<Blob> {
  const reader = new BlobReader(png, { signal, maxBlocks: 2 });
  const header = await readCanvasHeader(reader);
  return header ? repack(png, reader, header, goal, pacer(signal)) : png;
}

async function repack(
  png: Blob,
  reader: BlobReader,
  header: CanvasPng,
  goal: number,
  pause: Pause,
): Promise<Blob> {
  const rows = (): AsyncIterable<Uint8Array> => readRows(reader, header, pause);

  const census = new ColourCensus(header);
  for await (const row of rows()) census.add(row);

  async function attempt(
    format: PixelFormat,
    stores: StoreRow[],
    deflater: () => Deflater,
  ): Promise<Attempt> {
    const rowLength = Math.ceil((header.width * format.bitsPerPixel) / 8);
    const step = Math.ceil(format.bitsPerPixel / 8);
    const compressors = stores.map((store) => new RowCompressor(store, rowLength, step, deflater()));
    const { store, chunks } = await race(compressors, rows(), format, rowLength);
    const file = fileOf(header, format, await chunks);
    return { file, size: file.size, format, store };
  }
  const isWorthMore = ({ size, format }: Attempt): boolean =>
    size > goal &&
    size * (1 - BEST_SAVING) < goal &&
    size < THOROUGH_LIMITS.file &&
    (header.width * header.height * format.bitsPerPixel) / 8 < THOROUGH_LIMITS.pixels;

  const thoroughly = ({ format, store }: Attempt): Promise<Attempt> =>
    attempt(format, [store], () => thoroughDeflate(pause));

  let best = await attempt(
    census.smallestFormat(1),
    [storePlain, storeFiltered],
    () => new CompressionStream('deflate'),
  );
  if (isWorthMore(best)) best = lightest([best, await thoroughly(best)]);
  // Where pixels share a byte, a shape that repeats gives the same bytes only if it starts at the same bit.
  const unpacked = census.smallestFormat(8);
  if (best.format.depth < 8 && isWorthMore({ ...best, format: unpacked })) {
    best = lightest([best, await thoroughly({ ...best, format: unpacked })]);
  }
  return lightest([png, best.file]);
}

function lightest<Sized extends { size: number }>(all: Sized[]): Sized {
  return all.reduce((best, other) => (other.size < best.size ? other : best));
}

/** Only trying tells whether filters help a picture, so all compressors run, each until it is far behind. */
async function race(
  all: RowCompressor[],
  rows: AsyncIterable<Uint8Array>,
  { pack }: PixelFormat,
  rowLength: number,
): Promise<RowCompressor> {
  let running = all;
  let [packed, above] = [new Uint8Array(rowLength), new Uint8Array(rowLength)];
  try {
    for await (const row of rows) {
      pack(row, packed);
      for (const compressor of running) await compressor.add(packed, above);
      [packed, above] = [above, packed];
      const least = lightest(running).size;
      running = running.filter(({ size }) => size < 1.2 * least + 200_000);
    }
    await Promise.all(running.map((compressor) => compressor.finish()));
    return lightest(running);
  } finally {
    for (const compressor of all) compressor.cancel();
  }
}

function fileOf({ width, height }: CanvasPng, format: PixelFormat, data: Uint8Array<ArrayBuffer>[]): Blob {
  const header = [...bigEndian(width), ...bigEndian(height), format.depth, format.colourType, 0, 0, 0];
  const signature = new Uint8Array(bytesOf('\x89PNG\r\n\x1a\n'));
  const chunks = [makePngChunk('IHDR', header), ...format.chunks, ...data, makePngChunk('IEND', [])];
  return makeBlob([signature, ...chunks], { type: 'image/png' });
}
