import type { Rows } from '../reduce';
import type { VideoSignal } from './video-signal';

/** The shares of red and blue in brightness, for the matrices of ITU-T H.273. With none stated, it is BT.601. */
const BT601 = [0.299, 0.114];
const SHARES: Partial<Record<number, number[]>> = {
  1: [0.2126, 0.0722],
  2: BT601,
  5: BT601,
  6: BT601,
  9: [0.2627, 0.0593],
};
const ONE = 1 << 14;

function toByte(value: number): number {
  return value < 0 ? 0 : value >= 256 * ONE ? 255 : value >> 14;
}

function factorsFor({ matrix, fullRange }: VideoSignal): Int32Array {
  const shares = SHARES[matrix];
  if (!shares) throw new Error('The matrix is not a known one.');
  const [red, blue] = shares;
  const green = 1 - red - blue;
  const [light, colour] = fullRange ? [1, 2] : [255 / 219, (2 * 255) / 224];
  const [toRed, toBlue] = [colour * (1 - red), colour * (1 - blue)];
  const black = fullRange ? 0 : 16 * light;
  const factors = [light, 0.5 - black, toRed, (toRed * red) / green, (toBlue * blue) / green, toBlue];
  return Int32Array.from(factors, (factor) => Math.round(ONE * factor));
}

/** Where a row's samples start, and how far apart those of one colour are. */
interface RowPlaces {
  luma: number;
  blue: number;
  red: number;
  step: number;
}

function convertRow(samples: Uint8Array, places: RowPlaces, factors: Int32Array, pixels: Int32Array): void {
  const { luma, blue, red, step } = places;
  const [light, lift, toRed, redToGreen, blueToGreen, toBlue] = factors;
  for (let x = 0, at = 0; x < pixels.length; at += step) {
    const cb = samples[blue + at] - 128;
    const cr = samples[red + at] - 128;
    const r = lift + toRed * cr;
    const g = lift - redToGreen * cr - blueToGreen * cb;
    const b = lift + toBlue * cb;
    for (const end = Math.min(x + 2, pixels.length); x < end; x++) {
      const y = light * samples[luma + x];
      pixels[x] = toByte(y + r) | (toByte(y + g) << 8) | (toByte(y + b) << 16) | (255 << 24);
    }
  }
}

/** WebKitGTK 2.50 calls an iPhone's frames limited in range, though it leaves their samples as they are. */
function mislabelsRange(): boolean {
  return /Linux.*AppleWebKit/.test(navigator.userAgent) && !/Chrom/.test(navigator.userAgent);
}

/** A frame's pixels as RGBA. Browsers convert frames by the rules of video, and each in its own way. */
export async function rowsOf(frame: VideoFrame, signal: VideoSignal): Promise<Rows> {
  const { format, visibleRect, colorSpace } = frame;
  if (!visibleRect || (format !== 'I420' && format !== 'NV12')) throw new Error(`The frame is in ${format}.`);
  if (colorSpace.fullRange === !signal.fullRange && !mislabelsRange())
    throw new Error('The decoder may have changed the range.');
  const { width, height } = visibleRect;
  const factors = factorsFor(signal);
  const samples = new Uint8Array(frame.allocationSize());
  const [luma, blue, red = { ...blue, offset: blue.offset + 1 }] = await frame.copyTo(samples);
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    const places = {
      luma: luma.offset + y * luma.stride,
      blue: blue.offset + (y >> 1) * blue.stride,
      red: red.offset + (y >> 1) * red.stride,
      step: format === 'NV12' ? 2 : 1,
    };
    convertRow(samples, places, factors, pixels.subarray(y * width, (y + 1) * width));
  }
  return { bytes: new Uint8Array(pixels.buffer), width, height, stride: 4 * width };
}
