import { clamp } from '../crop/matrix';
import { srgbOf, tagOf, toneCurve } from './srgb';

/** Turns the colours of an RGB profile into sRGB, by two look-ups. */
export interface ColourTransform {
  /** For each of the 256 values of red, green and then blue: the linear sRGB that it adds, in four numbers. */
  light: Int32Array;
  /** The sRGB value for each amount of linear light. */
  tones: Uint8Array;
}

const BRIGHTEST = 16_383;
/** From XYZ under D50, which profiles use, to linear sRGB. */
const FROM_XYZ = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];

function readChannel(profile: DataView, name: string): { primary: number[]; curve(tone: number): number } {
  const start = tagOf(profile, `${name}XYZ`) as number;
  const xyz = [8, 12, 16].map((at) => profile.getInt32(start + at) / 65_536);
  const primary = FROM_XYZ.map(([x, y, z]) => x * xyz[0] + y * xyz[1] + z * xyz[2]);
  return { primary, curve: toneCurve(profile, `${name}TRC`) };
}

function build(profile: DataView): ColourTransform | 'srgb' | null {
  const has = (tag: string): boolean => tagOf(profile, tag) !== undefined;
  const spaces = String.fromCharCode(...new Uint8Array(profile.buffer, profile.byteOffset + 16, 8));
  if (spaces !== 'RGB XYZ ' || ['A2B0', 'A2B1', 'cicp'].some(has)) return null;
  if (![...'rgb'].every((name) => has(`${name}XYZ`) && has(`${name}TRC`))) return null;

  const light = new Int32Array(3 * 256 * 4);
  let isSrgb = true;
  for (let channel = 0; channel < 3; channel++) {
    const { primary, curve } = readChannel(profile, 'rgb'[channel]);
    isSrgb &&= primary.every((share, n) => Math.abs(share - Number(n === channel)) < 0.002);
    for (let value = 0; value < 256; value++) {
      const linear = curve(value / 255);
      isSrgb &&= Math.abs(srgbOf(linear) - value) < 1;
      for (let n = 0; n < 3; n++)
        light[4 * (256 * channel + value) + n] = Math.round(BRIGHTEST * linear * primary[n]);
    }
  }
  if (isSrgb) return 'srgb';
  const tones = new Uint8Array(BRIGHTEST + 1);
  for (let linear = 0; linear <= BRIGHTEST; linear++) tones[linear] = Math.round(srgbOf(linear / BRIGHTEST));
  return { light, tones };
}

/**
 * Reads an ICC profile of three primaries and their tone curves, as cameras and phones embed.
 * Gives `'srgb'` if it changes nothing, and null for any other kind of profile or a damaged one.
 */
export function colourTransform(profile: Uint8Array): ColourTransform | 'srgb' | null {
  try {
    return build(new DataView(profile.buffer, profile.byteOffset, profile.length));
  } catch {
    return null;
  }
}

/** Converts RGBA pixels in place. It reads and writes a pixel as one number, which is faster. */
export function applyTransform(data: Uint8ClampedArray, { light, tones }: ColourTransform): void {
  const pixels = new Int32Array(data.buffer, data.byteOffset, data.length / 4);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    const red = 4 * (pixel & 255);
    const green = 4 * (256 + ((pixel >> 8) & 255));
    const blue = 4 * (512 + ((pixel >> 16) & 255));
    pixels[at] =
      tones[clamp(light[red] + light[green] + light[blue], 0, BRIGHTEST)] |
      (tones[clamp(light[red + 1] + light[green + 1] + light[blue + 1], 0, BRIGHTEST)] << 8) |
      (tones[clamp(light[red + 2] + light[green + 2] + light[blue + 2], 0, BRIGHTEST)] << 16) |
      (pixel & 0xff000000);
  }
}
