import { textAt } from '../inspect/header';

/** From linear light, 0 to 1, to an sRGB value, 0 to 255. */
export function srgbOf(linear: number): number {
  return 255 * (linear < 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055);
}

/** Makes a function from linear light, 0 to 1, to an sRGB value, 0 to 255. It looks up, as it runs for each pixel. */
export function srgbEncoder(): (linear: number) => number {
  const table = Uint8ClampedArray.from({ length: 4096 }, (_, n) => srgbOf(n / 4095));
  return (linear) => table[Math.round(4095 * Math.max(0, Math.min(1, linear)))];
}

/** Converts RGBA pixels in place. */
export function p3ToSrgb(data: Uint8ClampedArray): void {
  const linear = Float32Array.from({ length: 256 }, (_, n) =>
    n < 11 ? n / 255 / 12.92 : ((n / 255 + 0.055) / 1.055) ** 2.4,
  );
  const encode = srgbEncoder();
  for (let at = 0; at < data.length; at += 4) {
    const red = linear[data[at]];
    const green = linear[data[at + 1]];
    data[at] = encode(1.2249 * red - 0.2249 * green);
    data[at + 1] = encode(1.0421 * green - 0.0421 * red);
    data[at + 2] = encode(1.0982 * linear[data[at + 2]] - 0.0196 * red - 0.0786 * green);
  }
}

/** Converts grey RGBA pixels in place, by an ICC profile's tone curve. A damaged profile leaves them as they are. */
export function greyToSrgb(data: Uint8ClampedArray, profile: Uint8Array): void {
  const encode = srgbEncoder();
  let tones: Uint8Array;
  try {
    const curve = toneCurve(new DataView(profile.buffer, profile.byteOffset, profile.length), 'kTRC');
    tones = Uint8Array.from({ length: 256 }, (_, n) => encode(curve(n / 255)));
  } catch {
    return;
  }
  for (let at = 0; at < data.length; at += 4) data[at] = data[at + 1] = data[at + 2] = tones[data[at]];
}

/** Where the data of an ICC profile's tag starts. */
export function tagOf(profile: DataView, tag: string): number | undefined {
  const end = Math.min(profile.byteLength, 132 + 12 * profile.getUint32(128));
  for (let entry = 132; entry < end; entry += 12) {
    if (textAt(profile, entry) === tag) return profile.getUint32(entry + 4);
  }
  return undefined;
}

/** ICC.1: a tone curve, as a gamma, a table or one of five formulas. Throws if it is missing or cut. */
export function toneCurve(profile: DataView, tag: string): (tone: number) => number {
  const start = tagOf(profile, tag) ?? profile.byteLength;
  if (textAt(profile, start) === 'curv') {
    const count = profile.getUint32(start + 8);
    const point = (index: number): number => profile.getUint16(start + 12 + 2 * index);
    if (count < 2) return (tone) => tone ** (count ? point(0) / 256 : 1);
    return (tone) => {
      const place = tone * (count - 1);
      const below = point(Math.floor(place));
      return (below + (place % 1) * (point(Math.ceil(place)) - below)) / 65_535;
    };
  }
  const formula = profile.getUint16(start + 8);
  const [gamma = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = Array.from(
    { length: [1, 3, 4, 5, 7][formula] },
    (_, n) => profile.getInt32(start + 12 + 4 * n) / 65_536,
  );
  return (tone) => (tone < d ? c * tone + f : Math.max(0, a * tone + b) ** gamma + (formula === 2 ? c : e));
}
