import { childBox, childBoxes, fileBoxes, readBox } from '../inspect/formats/boxes';
import { extentsOf } from '../inspect/formats/heif-items';
import { isExif, jpegSegments } from '../inspect/formats/jpeg-segments';
import { pngChunk } from '../inspect/formats/png';
import { riffChunks } from '../inspect/formats/webp';
import { textAt, viewAt, type Part } from '../inspect/header';
import type { ImageFormat } from '../inspect/image-info';
import { inflate } from '../metadata/zlib';
import type { BlobReader } from '../read/blob-reader';

type Locate = (reader: BlobReader) => Promise<Uint8Array | undefined>;

/** No real EXIF block is larger. */
const MOST_BYTES = 1 << 20;

function contentOf(
  reader: BlobReader,
  { body, end }: Pick<Part, 'body' | 'end'>,
): Promise<Uint8Array<ArrayBuffer>> {
  return reader.read(body, Math.max(0, Math.min(end - body, MOST_BYTES)));
}

const inJpeg: Locate = async (reader) => {
  for await (const segment of jpegSegments(reader)) {
    if (await isExif(reader, segment)) return contentOf(reader, segment);
  }
  return undefined;
};

/** ImageMagick and GIMP write EXIF as text: a name, a length, and then lines of hexadecimal digits. */
async function fromRawProfile(reader: BlobReader, chunk: Part): Promise<Uint8Array | undefined> {
  const head = textAt(await viewAt(reader, chunk.body, Math.min(24, chunk.end - chunk.body)), 0, 24);
  const keyword = /^Raw profile type (exif|APP1)\0/.exec(head)?.[0];
  if (!keyword) return undefined;
  const content = await contentOf(reader, { body: chunk.body + keyword.length, end: chunk.end - 4 });
  const bytes = chunk.kind === 'zTXt' ? await inflate(content.slice(1), MOST_BYTES).catch(() => []) : content;
  const lines = Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .split('\n');
  return Uint8Array.from(lines.slice(3).join('').match(/../g) ?? [], (digits) => parseInt(digits, 16));
}

const inPng: Locate = async (reader) => {
  for (let at = 8; ;) {
    const chunk = await pngChunk(reader, at);
    const { kind, end } = chunk;
    if (kind === 'IEND') return undefined;
    if (kind === 'eXIf') return contentOf(reader, { ...chunk, end: end - 4 });
    const written = (kind === 'tEXt' || kind === 'zTXt') && (await fromRawProfile(reader, chunk));
    if (written) return written;
    at = end;
  }
};

const inWebp: Locate = async (reader) => {
  for await (const chunk of riffChunks(reader, 12, reader.size)) {
    if (chunk.kind === 'EXIF') return contentOf(reader, chunk);
  }
  return undefined;
};

/** The number of the first item of the type `Exif`. */
function exifItem(meta: DataView): number | undefined {
  const iinf = childBox(meta, 'iinf', 4);
  for (const [, entry] of childBoxes(iinf, iinf?.getUint8(0) ? 8 : 6)) {
    const isWide = entry.getUint8(0) > 2;
    if (textAt(entry, isWide ? 10 : 8) === 'Exif') return isWide ? entry.getUint32(4) : entry.getUint16(4);
  }
  return undefined;
}

const inHeif: Locate = async (reader) => {
  for await (const box of fileBoxes(reader)) {
    if (box.kind !== 'meta') continue;
    const meta = await readBox(reader, box);
    const wanted = exifItem(meta);
    for (const { item, start, end, source } of extentsOf(meta)) {
      if (item !== wanted || source) continue;
      // The item opens with the distance to the block.
      return contentOf(reader, { body: start + 4 + (await viewAt(reader, start, 4)).getUint32(0), end });
    }
  }
  return undefined;
};

const LOCATORS: Partial<Record<ImageFormat, Locate>> = {
  jpeg: inJpeg,
  png: inPng,
  webp: inWebp,
  heic: inHeif,
  avif: inHeif,
};

/** A file's EXIF block, from its byte-order mark on. A TIFF has none, since the whole file is of that form. */
export async function locateExif(reader: BlobReader, format: ImageFormat): Promise<Uint8Array | undefined> {
  const block = await LOCATORS[format]?.(reader);
  return block && String.fromCharCode(...block.subarray(0, 4)) === 'Exif' ? block.subarray(6) : block;
}
