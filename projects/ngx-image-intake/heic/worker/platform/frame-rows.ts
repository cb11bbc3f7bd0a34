import type { ColourTransform } from '../../../core/src/codec/colour-transform';
import { ArenaPool } from '../../../core/worker/jpeg/kernels';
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
const arenas = new ArenaPool();

/** Scaled so that the kernel's products are in 64ths. */
function factorsFor({ matrix, fullRange }: VideoSignal): Int16Array {
  const shares = SHARES[matrix];
  if (!shares) throw new Error('The matrix is not a known one.');
  const [red, blue] = shares;
  const green = 1 - red - blue;
  const [light, colour] = fullRange ? [1, 2] : [255 / 219, (2 * 255) / 224];
  const [toRed, toBlue] = [colour * (1 - red), colour * (1 - blue)];
  const black = fullRange ? 0 : 16 * light;
  const colours = [toRed, (toRed * red) / green, (toBlue * blue) / green, toBlue].map(
    (factor) => 2 ** 13 * factor,
  );
  return Int16Array.from([2 ** 14 * light, 64 * (0.5 - black), ...colours], Math.round);
}

/** WebKitGTK 2.50 calls an iPhone's frames limited in range, though it leaves their samples as they are. */
function mislabelsRange(): boolean {
  return /Linux.*AppleWebKit/.test(navigator.userAgent) && !/Chrom/.test(navigator.userAgent);
}

/** A frame's pixels as RGBA, valid until the next frame's. Each browser would convert them in its own way. */
export async function rowsOf(
  frame: VideoFrame,
  signal: VideoSignal,
  transform?: ColourTransform,
): Promise<Rows> {
  const { format, visibleRect, colorSpace } = frame;
  if (!visibleRect || (format !== 'I420' && format !== 'NV12')) throw new Error(`The frame is in ${format}.`);
  if (colorSpace.fullRange === !signal.fullRange && !mislabelsRange())
    throw new Error('The decoder may have changed the range.');
  const { width, height } = visibleRect;
  const samples = new Uint8Array(frame.allocationSize());
  const [luma, blue, red = { ...blue, offset: blue.offset + 1 }] = await frame.copyTo(samples);
  const arena = arenas.take();
  if (!arena) throw new Error('There is no WebAssembly SIMD.');
  const { kernels } = arena;
  const [planes, factors, pixels] = [
    arena.store(samples),
    arena.store(factorsFor(signal)),
    arena.reserve(4 * width * height),
  ];
  const rowAt = ({ offset, stride }: PlaneLayout, row: number): number => planes + offset + row * stride;
  const step = format === 'NV12' ? 2 : 1;
  for (let y = 0; y < height; y++)
    kernels.videoToRgba(
      rowAt(luma, y),
      rowAt(blue, y >> 1),
      rowAt(red, y >> 1),
      step,
      factors,
      pixels + 4 * width * y,
      width,
    );
  if (transform) {
    const [light, tones] = [arena.store(transform.light), arena.store(transform.tones)];
    for (let y = 0; y < height; y++)
      kernels.convertColours(pixels + 4 * width * y, width, light, tones, transform.tones.length - 1);
  }
  arenas.giveBack(arena);
  return {
    bytes: new Uint8Array(arena.buffer, pixels, 4 * width * height),
    width,
    height,
    stride: 4 * width,
  };
}
