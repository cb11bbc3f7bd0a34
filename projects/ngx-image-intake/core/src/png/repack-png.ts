import { makeBlob } from '../files/files';
import { bigEndian } from '../metadata/bytes';
import { bytesOf } from '../metadata/orientation-exif';
import { makePngChunk } from '../metadata/png-chunk';
import { BlobReader } from '../read/blob-reader';
import { storeFiltered, storePlain } from './filters';
import { ColourCensus, type PixelFormat } from './pixel-format';
import { readCanvasHeader, readRows } from './read-rows';
import { RowCompressor } from './row-compressor';

/** How long the page is kept busy at a time, in milliseconds. */
const SLICE = 5;

/**
 * The pixels of a canvas's PNG in a lighter file, or the same file where there is no lighter one. A canvas writes
 * four channels whatever the picture, and compresses in a hurry. Rows stream through, so memory follows the
 * file and not the picture, and the page gets a turn every few milliseconds.
 */
export async function repackPng(png: Blob, signal: AbortSignal): Promise<Blob> {
  const reader = new BlobReader(png, { signal, maxBlocks: 2 });
  const header = await readCanvasHeader(reader);
  if (!header) return png;
  const rows = (): AsyncIterable<Uint8Array> => paced(readRows(reader, header), signal);

  const census = new ColourCensus(header);
  for await (const row of rows()) census.add(row);
  const format = census.smallestFormat();

  const { width, height } = header;
  const parts = [
    new Uint8Array(bytesOf('\x89PNG\r\n\x1a\n')),
    makePngChunk('IHDR', [
      ...bigEndian(width),
      ...bigEndian(height),
      format.depth,
      format.colourType,
      0,
      0,
      0,
    ]),
    ...format.chunks,
    ...(await compress(rows(), width, format)),
    makePngChunk('IEND', []),
  ];
  const repacked = makeBlob(parts, { type: png.type });
  return repacked.size < png.size ? repacked : png;
}

/** Only trying tells whether filters help a picture, so both ways run until one is far behind. */
async function compress(
  rows: AsyncIterable<Uint8Array>,
  width: number,
  { bitsPerPixel, pack }: PixelFormat,
): Promise<Uint8Array<ArrayBuffer>[]> {
  const length = Math.ceil((width * bitsPerPixel) / 8);
  const all = [storePlain, storeFiltered].map(
    (store) => new RowCompressor(store, length, Math.ceil(bitsPerPixel / 8)),
  );
  let running = all;
  let [packed, above] = [new Uint8Array(length), new Uint8Array(length)];
  try {
    for await (const row of rows) {
      pack(row, packed);
      for (const compressor of running) await compressor.add(packed, above);
      [packed, above] = [above, packed];
      const least = Math.min(...running.map(({ size }) => size));
      running = running.filter(({ size }) => size < 1.2 * least + 200_000);
    }
    await Promise.all(running.map((compressor) => compressor.finish()));
    return await running.reduce((best, other) => (other.size < best.size ? other : best)).chunks;
  } finally {
    for (const compressor of all) compressor.cancel();
  }
}

/** The same items, with a turn for the page after each slice of time. A timer would be slowed in a hidden tab. */
async function* paced<Item>(items: AsyncIterable<Item>, signal: AbortSignal): AsyncGenerator<Item> {
  const { port1, port2 } = new MessageChannel();
  try {
    let since = performance.now();
    for await (const item of items) {
      signal.throwIfAborted();
      yield item;
      if (performance.now() - since < SLICE) continue;
      port2.postMessage(null);
      await new Promise((resolve) => (port1.onmessage = resolve));
      since = performance.now();
    }
  } finally {
    port1.close();
  }
}
