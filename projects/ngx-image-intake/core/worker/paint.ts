import type { Rect, Size } from '../src/crop/image-edit';
import { chain, invert, mapRect, rectOnto, translation, type Matrix } from '../src/crop/matrix';
import type { Job } from '../src/render/job';
import { makeContext, release, type Context } from './canvas';
import type { Decoded } from './decode';
import { resample, type Pixels } from './resample';

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

function draw(context: Context, image: CanvasImageSource, matrix: Matrix): void {
  // Whole pixels that only move must not be smoothed.
  context.imageSmoothingEnabled = !matrix.every(Number.isInteger);
  context.imageSmoothingQuality = 'high';
  context.setTransform(...matrix);
  context.drawImage(image, 0, 0);
  context.resetTransform();
}

function snap(matrix: Matrix): Matrix {
  return matrix.map((value) =>
    Math.abs(value - Math.round(value)) < 1e-6 ? Math.round(value) : value,
  ) as Matrix;
}

/** Reads through a canvas, which converts colours and can tilt. Strips stay far below any canvas limit. */
function canvasPixels(image: CanvasImageSource, matrix: Matrix, alpha: boolean, owned: Context[]): Pixels {
  let context: Context | undefined;
  return {
    alpha,
    bgr: false,
    strip: 1 << 19,
    read: async (rect, into) => {
      if (context) context.clearRect(0, 0, rect.width, rect.height);
      else owned.push((context = makeContext(rect)));
      draw(context, image, chain(matrix, translation(-rect.x, -rect.y)));
      into.set(context.getImageData(0, 0, rect.width, rect.height).data);
    },
  };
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

/**
 * Draws a job's plan on a new canvas. The resampler works on the pixels as they are stored,
 * and the small result is turned afterwards. Only a tilt has to be drawn before it.
 */
export async function paint(
  decoded: Decoded,
  { plan, info }: Job,
  canRead: boolean,
  pause: () => Promise<void>,
): Promise<Context> {
  const { box, crop } = plan;
  const toCrop = chain(decoded.matrix, plan.matrix);
  const toOutput = snap(chain(toCrop, rectOnto(crop, box)));
  const [a, b, c, d] = toOutput;
  const tilted = a !== 0 && b !== 0;
  const sameSize = Math.abs(Math.hypot(a, b) - 1) + Math.abs(Math.hypot(c, d) - 1) < 1e-6;

  const output = makeContext(plan);
  const owned = [output];
  let copy: ImageBitmap | undefined;
  // A canvas would convert a whole frame anew for each strip.
  const drawable = async (): Promise<ImageBitmap> =>
    'copyTo' in decoded.image ? (copy = await createImageBitmap(decoded.image)) : decoded.image;
  try {
    if (!canRead || (sameSize && (tilted || toOutput.every(Number.isInteger)))) {
      output.save();
      output.rect(box.x, box.y, box.width, box.height);
      output.clip();
      draw(output, await drawable(), toOutput);
      output.restore();
      return owned.shift() as Context;
    }

    let region = mapRect(invert(toCrop), crop);
    let turn: Matrix = [Math.sign(a), Math.sign(b), Math.sign(c), Math.sign(d), 0, 0];
    let source: Pixels;
    if (tilted) {
      const density = 1 / Math.hypot(toCrop[0], toCrop[1]);
      region = at({ width: Math.ceil(crop.width * density), height: Math.ceil(crop.height * density) });
      turn = IDENTITY;
      source = canvasPixels(await drawable(), chain(toCrop, rectOnto(crop, region)), true, owned);
    } else {
      const { image } = decoded;
      source = 'copyTo' in image ? framePixels(image) : canvasPixels(image, IDENTITY, info.alpha, owned);
    }

    const size = at(mapRect(turn, box));
    const turned = turn.join() !== IDENTITY.join();
    const target = turned ? makeContext(size) : output;
    if (turned) owned.push(target);
    const { x, y } = turned ? size : box;
    const write = (rows: Uint8ClampedArray<ArrayBuffer>, top: number): void =>
      target.putImageData(new ImageData(rows, size.width), x, y + top);
    await resample({ ...source, averaged: decoded.averaged }, region, size, write, pause);
    if (turned) draw(output, target.canvas, chain(turn, rectOnto(mapRect(turn, size), box)));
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
