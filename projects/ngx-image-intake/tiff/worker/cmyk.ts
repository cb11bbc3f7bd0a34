import { srgbEncoder } from '../../core/src/codec/srgb';
import type { Painter } from './tiff-page';

/** From XYZ under D50 to linear sRGB. */
const TO_SRGB = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];

/**
 * Turns inks into sRGB. No browser does that for raw pixels, so a print profile's table is applied here.
 * Without one, inks are taken as ideal, which is what browsers do with a CMYK JPEG that has no profile.
 */
export function cmykPainter(profile?: Uint8Array): Painter {
  return (
    (profile && profilePainter(new DataView(profile.buffer, profile.byteOffset, profile.length))) ??
    ((inks, out, at) => {
      for (let n = 0; n < 3; n++) out[at + n] = ((255 - inks[n]) * (255 - inks[3])) / 255;
    })
  );
}

/** ICC.1: the perceptual table from CMYK to Lab, in the form lut8 or lut16. */
function profilePainter(profile: DataView): Painter | undefined {
  const text = (at: number, length: number): string =>
    String.fromCharCode(...Array.from({ length }, (_, n) => profile.getUint8(at + n)));
  try {
    if (text(16, 8) !== 'CMYKLab ') return undefined;
    let entry = 132;
    while (text(entry, 4) !== 'A2B0') entry += 12;
    const start = profile.getUint32(entry + 4);
    const kind = text(start, 4);
    return kind === 'mft1' || kind === 'mft2' ? tablePainter(profile, start, kind === 'mft2') : undefined;
  } catch {
    // The profile ends before its table does. The picture is still worth showing.
    return undefined;
  }
}

function tablePainter(profile: DataView, start: number, isWide: boolean): Painter {
  const points = profile.getUint8(start + 10);
  let next = start + (isWide ? 52 : 48);
  const table = (length: number): Float32Array => {
    if (length < 2 || next + length > profile.byteLength) throw new RangeError();
    return Float32Array.from({ length }, () =>
      isWide ? profile.getUint16((next += 2) - 2) / 65_535 : profile.getUint8(next++) / 255,
    );
  };
  const curves = (count: number, lengthAt: number): Float32Array[] =>
    Array.from({ length: count }, () => table(isWide ? profile.getUint16(start + lengthAt) : 256));
  // For each ink and amount, its place along the grid.
  const places = curves(4, 48).map((curve) =>
    Float32Array.from(
      { length: 256 },
      (_, ink) => Math.min(follow(curve, ink / 255), 0.99999) * (points - 1),
    ),
  );
  const grid = table(3 * points ** 4);
  const [toL, toA, toB] = curves(3, 50);
  const strides = [3, 2, 1, 0].map((power) => 3 * points ** power);
  // In 16 bits, the top of the Lab range is 0xff00.
  const scale = isWide ? 65_535 / 65_280 : 1;
  const encode = srgbEncoder();
  const fractions = new Float64Array(4);

  const xyz = new Float64Array(3);

  /** Sets `xyz`, with white as 1, 1, 1. */
  const lookUp = (inks: ArrayLike<number>): void => {
    let corner = 0;
    for (let n = 0; n < 4; n++) {
      const place = places[n][inks[n]];
      corner += Math.floor(place) * strides[n];
      fractions[n] = place - Math.floor(place);
    }
    // Simplex interpolation: five corners of the cell, reached along the axes in order of their fractions.
    let l = 0;
    let a = 0;
    let b = 0;
    for (let previous = 1; previous > 0;) {
      let axis = 0;
      for (let n = 1; n < 4; n++) if (fractions[n] > fractions[axis]) axis = n;
      const weight = previous - fractions[axis];
      l += weight * grid[corner];
      a += weight * grid[corner + 1];
      b += weight * grid[corner + 2];
      previous = fractions[axis];
      fractions[axis] = 0;
      corner += strides[axis];
    }
    const fy = (follow(toL, l) * scale * 100 + 16) / 116;
    xyz[0] = cube(fy + (follow(toA, a) * scale * 255 - 128) / 500);
    xyz[1] = cube(fy);
    xyz[2] = cube(fy - (follow(toB, b) * scale * 255 - 128) / 200);
  };

  // Black point compensation: the darkest that the press can print becomes the screen's black.
  lookUp([255, 255, 255, 255]);
  const black = Math.min(xyz[1], 0.18);

  return (inks, out, at) => {
    lookUp(inks);
    const x = (0.9642 * (xyz[0] - black)) / (1 - black);
    const y = (xyz[1] - black) / (1 - black);
    const z = (0.8249 * (xyz[2] - black)) / (1 - black);
    for (let n = 0; n < 3; n++) {
      const linear = TO_SRGB[n][0] * x + TO_SRGB[n][1] * y + TO_SRGB[n][2] * z;
      out[at + n] = encode(linear);
    }
  };
}

/** A curve's value at a point from 0 to 1. */
function follow(curve: Float32Array, at: number): number {
  const place = at * (curve.length - 1);
  const index = Math.min(Math.floor(place), curve.length - 2);
  return curve[index] + (place - index) * (curve[index + 1] - curve[index]);
}

/** The inverse of Lab's cube root, which is a straight line near black. */
function cube(value: number): number {
  return value > 6 / 29 ? value * value * value : (108 / 841) * (value - 4 / 29);
}
