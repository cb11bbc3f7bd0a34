import { inflate } from '../../core/src/metadata/zlib';
import { decodeLzw } from './lzw';
import { DEFLATE, JPEG, LZW, type TiffPage, cutOff } from './tiff-page';

/** The part of utif2 that is used. */
export interface Utif {
  /** Reads tags named `t256` and so on, and leaves the samples in `data`. */
  decodeImage(file: ArrayBuffer, tags: { data?: Uint8Array }): void;
  JpegDecoder: new () => {
    width: number;
    height: number;
    parse(jpeg: Uint8Array): void;
    getData(options: { width: number; height: number; isSourcePDF: boolean }): Uint8Array;
  };
}

/** Gives utif2 one block as if it were a whole file. 16-bit samples come back with the low byte first. */
export async function decompress(
  utif: Utif,
  file: Uint8Array<ArrayBuffer>,
  page: TiffPage,
  index: number,
  rows: number,
): Promise<Uint8Array> {
  const samples = page.planar ? 1 : page.samples;
  const rowLength = Math.ceil((page.blockWidth * samples * page.bits) / 8);
  const size = rowLength * page.blockHeight;
  const [start, length] = [page.offsets[index], page.lengths[index]];
  // Map programs leave out a block that is all zeros.
  if (!start && page.offsets.some(Boolean)) return new Uint8Array(size);
  if (!start || length <= 0 || start + length > file.length) throw cutOff();
  let bytes = file.subarray(start, start + length);
  if (page.compression === JPEG) return decompressJpeg(utif, bytes, page);
  if (page.reversed) bytes = bytes.map(reverseBits);

  // For Deflate utif2 would need pako, which its file does not hold. Its LZW loops on codes that it does not expect.
  const isDeflated = DEFLATE.includes(page.compression);
  if (isDeflated) bytes = await inflate(bytes, size);
  if (page.compression === LZW) bytes = decodeLzw(bytes, rowLength * rows, rowLength);
  const compression = isDeflated || page.compression === LZW ? 1 : page.compression;
  if (compression === 1 && bytes.length < rowLength * rows) throw new Error('A strip or tile is too short.');

  const block = new Uint8Array(2 + bytes.length);
  block.set(file.subarray(0, 2));
  block.set(bytes, 2);
  const tags = {
    t256: [page.blockWidth],
    t257: [page.blockHeight],
    t258: [page.bits],
    t259: [compression],
    t262: [page.model],
    t273: [2],
    t277: [samples],
    t279: [bytes.length],
    t292: [page.faxOptions],
    t317: [page.predictor],
    data: undefined as Uint8Array | undefined,
  };
  utif.decodeImage(block.buffer, tags);
  if (!tags.data) throw new Error('A strip or tile gave no pixels.');
  return tags.data;
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}

/** `decodeImage` guesses the colour model of JPEG data, and spoils RGB and CMYK. An Adobe segment tells it. */
function decompressJpeg(utif: Utif, block: Uint8Array, page: TiffPage): Uint8Array {
  const adobe = [0xff, 0xee, 0, 14, 65, 100, 111, 98, 101, 0, 100, 0, 0, 0, 0, +page.ycbcr];
  // The tables and the block are each a JPEG stream, with a start and an end marker.
  const head = [0xff, 0xd8, ...adobe, ...(page.jpegTables?.subarray(2, -2) ?? [])];
  const jpeg = new Uint8Array(head.length + block.length - 2);
  jpeg.set(head);
  jpeg.set(block.subarray(2), head.length);

  const decoder = new utif.JpegDecoder();
  decoder.parse(jpeg);
  const { width, height } = decoder;
  if (width !== page.blockWidth) throw new Error('The JPEG data has another width than its strip or tile.');
  // This flag keeps it from inverting four channels.
  return decoder.getData({ width, height, isSourcePDF: true });
}
