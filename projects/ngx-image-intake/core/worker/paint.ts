import { bitmapOf } from '../src/codec/bitmap-of';
import type { Rect, Size } from '../src/crop/image-edit';
import { centreOf, chain, invert, mapRect, rectAround, rectOnto, type Matrix } from '../src/crop/matrix';
import { areaOf, scaleOf, within, type Job, type Plan } from '../src/render/job';
import { makeContext, release, type Context } from './canvas';
import { canvasPixels, draw } from './canvas-pixels';
import type { Decoded } from './decode';
import { span } from './filter';
import type { Raster } from './raster';
import { resample, type Pause, type Pixels, type WriteRows } from './resample';
import { turnPixels } from './turn-pixels';

/** What takes the resampler's strips: a canvas, or an encoder. */
export interface Surface {
  putImageData(pixels: ImageData, x: number, y: number): void;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

function snap(matrix: Matrix): Matrix {
  return matrix.map((value) =>
    Math.abs(value - Math.round(value)) < 1e-6 ? Math.round(value) : value,
  ) as Matrix;
}

function framePixels(frame: VideoFrame): Pixels {
  return {
    alpha: false,
    bgr: frame.format === 'BGRX',
    strip: 1 << 17,
    read: (rect, into) => frame.copyTo(into, { rect }),
  };
}

function at(size: Size): Rect {
  return { x: 0, y: 0, width: size.width, height: size.height };
}

function isTilted([a, b]: Matrix): boolean {
  return a !== 0 && b !== 0;
}

/** How decoded pixels come to lie in the output. */
interface Geometry {
  toCrop: Matrix;
  toOutput: Matrix;
  /** The pixels that are shown, which are resampled to `size` and then take the `turn`. */
  region: Rect;
  size: Rect;
  turn: Matrix;
}

function geometryOf(decoded: Decoded, { matrix, crop, box }: Plan): Geometry {
  const toCrop = chain(decoded.matrix, matrix);
  const toOutput = snap(chain(toCrop, rectOnto(crop, box)));
  const [a, b, c, d] = toOutput.map(Math.sign);
  const turn: Matrix = isTilted(toOutput) ? IDENTITY : [a, b, c, d, 0, 0];
  return { toCrop, toOutput, region: mapRect(invert(toCrop), crop), size: at(mapRect(turn, box)), turn };
}

/** Puts each strip of `size` where it belongs in the `box` of the output, after quarter turns and flips. */
function stripWriter(output: Surface, box: Rect, turn: Matrix, size: Rect): WriteRows {
  if (turn.join() === IDENTITY.join()) {
    return (rows, top) => output.putImageData(new ImageData(rows, size.width), box.x, box.y + top);
  }
  const toBox = chain(turn, rectOnto(mapRect(turn, size), box));
  let turned: Uint8ClampedArray<ArrayBuffer> | undefined;
  return (rows, top) => {
    const place = mapRect(toBox, { ...size, y: top, height: rows.length / 4 / size.width });
    turned ??= new Uint8ClampedArray(rows.length);
    turnPixels(rows, size.width, turn, turned);
    output.putImageData(
      new ImageData(turned.subarray(0, rows.length), Math.round(place.width)),
      Math.round(place.x),
      Math.round(place.y),
    );
  };
}

/** The part of a raster that a tilted job shows, as a bitmap that a canvas can tilt. */
async function toBitmap(
  raster: Raster,
  decoded: Decoded,
  job: Job,
  pause: Pause,
): Promise<Decoded & { image: ImageBitmap }> {
  const density = 1 / Math.hypot(decoded.matrix[0], decoded.matrix[1]);
  const shown = areaOf(job);
  // The pixels at the rim are blended with their neighbours.
  const padded = rectAround(centreOf(shown), shown.width + 2 / density, shown.height + 2 / density);
  const area = within(decoded, mapRect(invert(decoded.matrix), within(job.info, padded)));
  const [[x, width], [y, height]] = [span(area.x, area.width), span(area.y, area.height)];
  const region = within(decoded, { x, y, width, height });
  // Tilting blurs, and less so the more pixels it has.
  const scale = Math.min(1, (2 * scaleOf(job.plan)) / density);
  const size = at({
    width: Math.ceil(region.width * scale) || 1,
    height: Math.ceil(region.height * scale) || 1,
  });
  const pixels = new ImageData(size.width, size.height);
  await raster.resample(region, size, (rows, top) => pixels.data.set(rows, 4 * size.width * top), pause);
  const matrix = chain(rectOnto(size, region), decoded.matrix);
  return { ...size, image: await bitmapOf(pixels), matrix, serves: 0 };
}

/** Whether `paint` covers every pixel of the output, so that nothing behind it can show. */
export function isOpaque(decoded: Decoded, { plan }: Job): decoded is Decoded & { image: Raster } {
  const { image } = decoded;
  const fills = plan.box.width === plan.width && plan.box.height === plan.height;
  return 'resample' in image && !image.alpha && fills && !isTilted(plan.matrix);
}

/** Paints a plan that `isOpaque`, which takes no canvas. */
export function paintOpaque(
  decoded: Decoded & { image: Raster },
  plan: Plan,
  output: Surface,
  pause: Pause,
): Promise<void> {
  const { region, size, turn } = geometryOf(decoded, plan);
  return decoded.image.resample(
    within(decoded, region),
    size,
    stripWriter(output, plan.box, turn, size),
    pause,
  );
}

/**
 * Draws a job's plan on a new canvas. The resampler works on the pixels as they are stored,
 * and the small result is turned afterwards. Only a tilt has to be drawn before it.
 */
export async function paint(decoded: Decoded, job: Job, canRead: boolean, pause: Pause): Promise<Context> {
  const { plan, info } = job;
  const { image, averaged } = decoded;
  const { box, crop } = plan;
  const { toCrop, toOutput, region, turn, size } = geometryOf(decoded, plan);
  const [a, b, c, d] = toOutput;
  const tilted = isTilted(toOutput);
  const sameSize = Math.abs(Math.hypot(a, b) - 1) + Math.abs(Math.hypot(c, d) - 1) < 1e-6;
  if (tilted && 'resample' in image) {
    const part = await toBitmap(image, decoded, job, pause);
    return paint(part, job, canRead, pause).finally(() => part.image.close());
  }

  const output = makeContext(plan);
  const owned = [output];
  let copy: ImageBitmap | undefined;
  // A canvas would convert a whole frame anew for each strip.
  const drawable = async (pixels: ImageBitmap | VideoFrame): Promise<ImageBitmap> =>
    'copyTo' in pixels ? (copy = await createImageBitmap(pixels)) : pixels;
  try {
    const write = stripWriter(output, box, turn, size);
    if ('resample' in image) {
      await image.resample(within(decoded, region), size, write, pause);
    } else if (!canRead || (sameSize && (tilted || toOutput.every(Number.isInteger)))) {
      output.save();
      output.rect(box.x, box.y, box.width, box.height);
      output.clip();
      draw(output, await drawable(image), toOutput);
      output.restore();
    } else if (tilted) {
      const density = 1 / Math.hypot(toCrop[0], toCrop[1]);
      const level = at({ width: Math.ceil(crop.width * density), height: Math.ceil(crop.height * density) });
      const source = canvasPixels(await drawable(image), chain(toCrop, rectOnto(crop, level)), true, owned);
      await resample({ ...source, averaged }, level, size, write, pause);
    } else {
      const source =
        'copyTo' in image ? framePixels(image) : canvasPixels(image, IDENTITY, info.alpha, owned);
      await resample({ ...source, averaged }, region, size, write, pause);
    }
    return owned.shift() as Context;
  } finally {
    owned.forEach(release);
    copy?.close();
  }
}

export function clipToCircle(context: Context): void {
  const [x, y] = [context.canvas.width / 2, context.canvas.height / 2];
  context.globalCompositeOperation = 'destination-in';
  context.beginPath();
  context.ellipse(x, y, x, y, 0, 0, 2 * Math.PI);
  context.fill();
}

export function fillBehind(context: Context, colour: string): void {
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = colour;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
}
