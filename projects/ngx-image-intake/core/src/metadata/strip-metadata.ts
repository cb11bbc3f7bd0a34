import { makeBlob } from '../files/files';
import { FRAME, FRAME_CONTROL, firstGifBlock, gifBlock } from '../inspect/formats/gif';
import { APP0, END_OF_IMAGE, START_OF_SCAN, findExif, jpegSegments } from '../inspect/formats/jpeg-segments';
import { pngChunk } from '../inspect/formats/png';
import { findTrailer } from '../inspect/formats/samsung-trailer';
import { riffChunks } from '../inspect/formats/webp';
import { CutOff, type Part, labelOf, parsing, viewAt } from '../inspect/header';
import type { ImageInfo, Orientation } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';
import { joinBytes, littleEndian } from './bytes';
import { cleanGifProfile, cleanJpegProfile, cleanPngProfile, cleanWebpProfile } from './embedded-profiles';
import { filterExif } from './filter-exif';
import { bytesOf, exifSegment, orientationExif } from './orientation-exif';
import { makePngChunk } from './png-chunk';
import { Splice } from './splice';

export interface StripOptions {
  /** What is kept of a JPEG's EXIF, while other formats keep none; or a block to write, with the orientation in it. */
  exif: 'none' | 'no-location' | 'all' | number[];
  /** The orientation to write. Default: the picture's own. */
  orientation?: Orientation;
  signal?: AbortSignal;
}

const APP14 = 0xee;

/**
 * The same picture without its metadata, and without re-encoding. Each format has a list of what stays, so
 * kinds of metadata that nobody has thought of go too. Null where that cannot be done: the caller re-encodes.
 */
export async function stripMetadata(
  blob: Blob,
  info: ImageInfo,
  { exif, orientation = info.orientation, signal }: StripOptions,
): Promise<Blob | null> {
  const { format, type } = info;
  const reader = new BlobReader(blob, { signal, blockSize: 1 << 18, maxBlocks: 4 });
  const out = new Splice(blob);
  const minimal = Array.isArray(exif) ? exif : orientationExif(orientation);
  return parsing(format, async () => {
    if (format === 'jpeg') {
      const own = (exif === 'all' || exif === 'no-location') && (await findExif(reader));
      await stripJpeg(
        reader,
        out,
        exifSegment(own ? filterExif(own, { location: exif === 'all', orientation }) : minimal),
      );
    } else if (format === 'png') {
      await stripPng(reader, out, minimal);
    } else if (format === 'webp') {
      await stripWebp(reader, out, minimal, info);
      const chunks = out.toBlob();
      const head = [...bytesOf('RIFF'), ...littleEndian(chunks.size + 4), ...bytesOf('WEBP')];
      return makeBlob([new Uint8Array(head), chunks], { type });
    } else if (format === 'gif' && orientation === 1) {
      await stripGif(reader, out);
    } else {
      return null;
    }
    return out.toBlob(type);
  });
}

async function stripJpeg(reader: BlobReader, out: Splice, exif: Uint8Array): Promise<void> {
  let added: Uint8Array | undefined = joinBytes([exif, await cleanJpegProfile(reader)]);
  out.keep(0, 2);
  let scanStart = 0;
  // Metadata may also stand between the scans. What follows the end marker is never looked at.
  for await (const segment of jpegSegments(reader, END_OF_IMAGE, await findTrailer(reader))) {
    const { kind, start, body, end } = segment;
    if (scanStart) out.keep(scanStart, start);
    scanStart = kind === START_OF_SCAN ? end : 0;
    const label = await labelOf(reader, segment);
    if (kind === APP0 && label.startsWith('JFIF\0') && label.length > 11) {
      // JFIF tells decoders that the channels are YCbCr. The last two bytes say that its thumbnail is gone.
      out.add([0xff, APP0, 0, 16, ...(await reader.read(body, 12)), 0, 0]);
    } else if (kind === END_OF_IMAGE) {
      // It is written anew, since a trailer may have stood in its place.
      out.add([0xff, END_OF_IMAGE]);
    } else if (kind < APP0 || (kind === APP14 && label.startsWith('Adobe'))) {
      if (added) out.add(added);
      added = undefined;
      out.keep(start, end);
    }
  }
}

async function stripPng(reader: BlobReader, out: Splice, exif: number[]): Promise<void> {
  // Critical chunks start with a capital. The others here are transparency, colour, density and animation.
  const kept = /^[A-Z]|tRNS|gAMA|cHRM|sRGB|cICP|mDC[Vv]|cLL[Ii]|sBIT|bKGD|pHYs|[af]cTL|fdAT/;
  out.keep(0, 8);
  let hasProfile = false;
  for (let at = 8; ;) {
    const chunk = await pngChunk(reader, at);
    const { kind, end } = chunk;
    if (kept.test(kind)) out.keep(at, end);
    if (kind === 'iCCP' && !hasProfile) out.add(await cleanPngProfile(reader, chunk));
    hasProfile ||= kind === 'iCCP';
    if (kind === 'IHDR' && exif.length) out.add(makePngChunk('eXIf', exif));
    if (kind === 'IEND') return;
    at = end;
  }
}

/** Gives the chunks alone, since the file's header holds their length. */
async function stripWebp(reader: BlobReader, out: Splice, exif: number[], info: ImageInfo): Promise<void> {
  const fileEnd = (await viewAt(reader, 4, 4)).getUint32(0, true) + 8;
  if (fileEnd > reader.size) throw new CutOff();
  const chunks: Part[] = [];
  for await (const chunk of riffChunks(reader, 12, fileEnd)) chunks.push(chunk);
  const isExtended = chunks[0]?.kind === 'VP8X';
  const embedded = isExtended && chunks.find(({ kind }) => kind === 'ICCP');
  const profile = embedded ? await cleanWebpProfile(reader, embedded) : [];
  if (isExtended || exif.length) {
    // Of the flags, those for alpha and animation stay, and that for a profile if one does.
    const kept = profile.length ? 0x32 : 0x12;
    const flags = isExtended ? (await reader.read(20, 1))[0] & kept : info.alpha ? 0x10 : 0;
    const sides = info.orientation > 4 ? [info.height, info.width] : [info.width, info.height];
    out.add([
      ...bytesOf('VP8X\n\0\0\0'),
      ...littleEndian(flags | (exif.length ? 8 : 0)),
      ...sides.flatMap((side) => littleEndian(side - 1).slice(0, 3)),
    ]);
  }
  out.add(profile);
  for (const { kind, start, end } of chunks) {
    if (/VP8[ L]|ALPH|ANIM|ANMF/.test(kind)) {
      out.keep(start, Math.min(end, fileEnd));
      // Some writers leave out the last padding byte.
      if (end > fileEnd) out.add([0]);
    }
  }
  if (exif.length) out.add([...bytesOf('EXIF'), ...littleEndian(exif.length), ...exif]);
}

async function stripGif(reader: BlobReader, out: Splice): Promise<void> {
  let at = await firstGifBlock(reader);
  out.keep(0, at);
  for (let block; (block = await gifBlock(reader, at)); at = block.end) {
    const { kind } = block;
    const application = kind === 0xff ? (await labelOf(reader, block)).slice(1, 9) : '';
    const isLoopCount = application === 'NETSCAPE' || application === 'ANIMEXTS';
    if (kind === FRAME || kind === FRAME_CONTROL || isLoopCount) out.keep(at, block.end);
    if (application === 'ICCRGBG1') out.add(await cleanGifProfile(reader, block));
  }
  out.add([0x3b]);
}
