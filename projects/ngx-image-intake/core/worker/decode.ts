import { editMatrix } from '../src/crop/edit-matrix';
import type { Rect, Size } from '../src/crop/image-edit';
import { chain, scaling, type Matrix } from '../src/crop/matrix';
import type { ImageInfo, Orientation } from '../src/inspect/image-info';
import { neededScale, type Job } from '../src/render/job';
import { isDamagedPng, turnsAvif } from './browser-faults';
import { fail } from './failure';
import { JpegRaster } from './jpeg/jpeg-raster';
import type { Raster } from './raster';
import { tileRaster } from './tile-raster';

export interface Decoded extends Size {
  /** A frame is always opaque sRGB with four bytes to a pixel, so it can be read without a canvas. */
  image: ImageBitmap | VideoFrame | Raster;
  /** From these pixels to those of the upright picture. */
  matrix: Matrix;
  /** The greatest `neededScale` that these pixels serve in a later job. */
  serves: number;
  /** The part of the upright picture that they show, if not all. */
  covers?: Rect;
  /** Whether each pixel is the plain mean of those that it stands for, which softens them a little. */
  averaged?: boolean;
}

/** Who decodes a JPEG. With `'any'`, the engine itself does if it can. */
export type Decoder = 'any' | 'browser';

/** Below this many pixels, the browser's decoder is done before the engine's has warmed up. */
const FEWEST_OWN_PIXELS = 2e6;

function storedSize({ width, height }: Size, orientation: Orientation): Size {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}

function uprightMatrix(stored: Size, orientation: Orientation): Matrix {
  const rotate = [0, 0, 180, 180, 270, 90, 90, 270][orientation - 1];
  return editMatrix(stored, { flipX: [2, 4, 5, 7].includes(orientation), rotate });
}

function fromBitmap(image: ImageBitmap, info: ImageInfo, orientation: Orientation, serves: number): Decoded {
  const { width, height } = image;
  const stored = storedSize(info, orientation);
  const matrix = chain(
    scaling(stored.width / width, stored.height / height),
    uprightMatrix(stored, orientation),
  );
  return { image, width, height, matrix, serves };
}

/** Browsers differ in how `ImageDecoder` turns a JPEG. With its EXIF renamed, none of them does. */
function hideExif(bytes: Uint8Array): void {
  for (let at = 2; at < bytes.length - 3 && bytes[at + 1] !== 0xda;) {
    if (bytes[at] !== 0xff || bytes[at + 1] === 0xff) at++;
    else {
      if (bytes[at + 1] === 0xe1) bytes[at + 1] = 0xef;
      at += 2 + (bytes[at + 2] << 8) + bytes[at + 3];
    }
  }
}

async function decodeReduced(
  data: Uint8Array<ArrayBuffer>,
  info: ImageInfo,
  eighths: number,
  signal: AbortSignal,
): Promise<Decoded> {
  const stored = storedSize(info, info.orientation);
  // Chromium reduces by exact eighths, and pads the last pixel. Firefox stretches to the size asked.
  // Asking for one column more tells the two apart, and that fraction of a pixel shows in the result.
  const desiredWidth = Math.ceil((stored.width * eighths) / 8) + 1;
  const desiredHeight = Math.ceil((stored.height * eighths) / 8);
  const decoder = new ImageDecoder({
    data,
    type: info.type,
    desiredWidth,
    desiredHeight,
    transfer: [data.buffer],
  });
  const stop = (): void => decoder.close();
  signal.addEventListener('abort', stop);
  const { image: frame } = await decoder.decode().finally(stop);

  const { displayWidth: width, displayHeight: height, colorSpace, format } = frame;
  const exact = Math.round((8 * (width + height)) / (stored.width + stored.height)) / 8;
  const grow =
    width === desiredWidth ? scaling(stored.width / width, stored.height / height) : scaling(1 / exact);
  // Firefox names no colour space, and is better off so: its `copyTo` is ten times slower than a canvas.
  const plain =
    /^(BGR|RGB)X$/.test(format ?? '') &&
    colorSpace.primaries === 'bt709' &&
    colorSpace.transfer === 'iec61966-2-1';
  const image = plain ? frame : await createImageBitmap(frame).finally(() => frame.close());
  return {
    image,
    width,
    height,
    matrix: chain(grow, uprightMatrix(stored, info.orientation)),
    serves: exact,
    averaged: width !== desiredWidth && [1 / 8, 1 / 4, 1 / 2].includes(exact),
  };
}

async function decodeJpeg(blob: Blob, info: ImageInfo, scale: number, signal: AbortSignal): Promise<Decoded> {
  const read = async (): Promise<Uint8Array<ArrayBuffer>> => {
    const bytes = new Uint8Array(await blob.arrayBuffer());
    hideExif(bytes);
    return bytes;
  };
  const eighths = Math.ceil(scale * 8);
  if (eighths < 8 && Math.min(info.width, info.height) >= 128 && typeof ImageDecoder !== 'undefined') {
    const reduced = await decodeReduced(await read(), info, eighths, signal).catch(() => null);
    if (reduced && reduced.serves >= scale) return reduced;
    reduced?.image.close();
    signal.throwIfAborted();
  }
  return fromBitmap(await createImageBitmap(new Blob([await read()])), info, info.orientation, 1);
}

/** Gives null for a JPEG that is the browser's to decode. */
async function decodeOwn(blob: Blob, job: Job): Promise<Decoded | null> {
  const { info, once } = job;
  if (info.width * info.height < FEWEST_OWN_PIXELS) return null;
  const stored = storedSize(info, info.orientation);
  const image = await JpegRaster.open(blob, stored, neededScale(job), !once).catch(() => null);
  const matrix = uprightMatrix(stored, info.orientation);
  return image && { ...stored, image, matrix, serves: image.keeps ? image.density : 0 };
}

/** Decodes as few pixels as the job needs. */
export async function decode(job: Job, decoder: Decoder, signal: AbortSignal): Promise<Decoded> {
  const { source, info } = job;
  const scale = neededScale(job);
  if ('tiles' in source) return { ...source, image: tileRaster(source) };
  if ('close' in source) return fromBitmap(source, info, 1, info.format === 'svg' ? scale : 1);
  try {
    if (info.format === 'svg') fail('undecodable');
    if (info.format === 'jpeg') {
      const own = decoder === 'any' ? await decodeOwn(source, job) : null;
      return own ?? (await decodeJpeg(source, info, scale, signal));
    }
    const bitmap = await createImageBitmap(source.slice(0, source.size, info.type));
    if (info.format === 'png' && (await isDamagedPng(bitmap, source))) {
      bitmap.close();
      fail('undecodable');
    }
    const unturned =
      info.format === 'png' ||
      info.format === 'webp' ||
      (info.format === 'avif' && info.orientation > 1 && !(await turnsAvif())) ||
      (bitmap.width !== info.width && bitmap.width === info.height);
    return fromBitmap(bitmap, info, unturned ? info.orientation : 1, 1);
  } catch {
    return fail('undecodable');
  }
}
