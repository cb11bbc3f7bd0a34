import { colourTransform, type ColourTransform } from '../../src/codec/colour-transform';
import type { Rect, Size } from '../../src/crop/image-edit';
import type { Raster } from '../raster';
import type { Pause, WriteRows } from '../resample';
import { ArenaPool, type Arena } from './kernels';
import { PlaneFilter } from './plane-filter';
import { Planes, sideFor } from './planes';
import { openJpeg, type JpegFile } from './scan';

/** The most samples of brightness that are kept for a later job. */
const MOST_KEPT = 16e6;
const STRIP_PIXELS = 65_536;
const arenas = new ArenaPool();

/**
 * A JPEG that is decoded at a fraction of its size while it is resampled. Y, Cb and Cr are scaled each alone,
 * and only the pixels of the output are turned into RGB and sRGB.
 */
export class JpegRaster implements Raster {
  /** The samples of brightness for each pixel of the picture, along a side. */
  readonly density: number;
  /** Whether it keeps all samples, and so can be resampled again. If not, it holds a few rows at a time. */
  readonly keeps: boolean;
  /** Whether the data has turned out to be damaged or unreadable. */
  hasFailed = false;
  private kept?: Planes;

  private constructor(
    private readonly arena: Arena,
    private readonly file: JpegFile,
    private readonly transform: ColourTransform | undefined,
    scale: number,
    keep: boolean,
  ) {
    const { components, width, height } = file.header;
    this.density = sideFor(components[0], components[0], scale) / 8;
    this.keeps = keep && width * height * this.density ** 2 <= MOST_KEPT;
    if (this.keeps) this.kept = new Planes(arena, file, this.density, { x: 0, y: 0, width, height }, height);
  }

  /** Gives null for a file that is the browser's to decode. `scale` is the least density that will do. */
  static async open(blob: Blob, size: Size, scale: number, keep: boolean): Promise<JpegRaster | null> {
    const file = await openJpeg(blob);
    if (file?.header.width !== size.width || file.header.height !== size.height) return null;
    const transform = file.header.profile ? colourTransform(file.header.profile) : 'srgb';
    const arena = transform && arenas.take();
    return arena && new JpegRaster(arena, file, transform === 'srgb' ? undefined : transform, scale, keep);
  }

  async resample(region: Rect, size: Size, write: WriteRows, pause: Pause): Promise<void> {
    const { arena, transform } = this;
    const { top } = arena;
    const { width, height } = size;
    try {
      const decoder = this.kept ?? this.streamFor(region, size);
      const { planes } = decoder;
      const [luma, chroma] = [0, 1].map(
        (n) => new PlaneFilter(arena, planes[n], this.file.header, region, size),
      );
      const [y, cb, cr] = planes.map(() => arena.reserve(2 * width));
      const stripRows = Math.min(height, Math.ceil(STRIP_PIXELS / width));
      const strip = arena.reserve(4 * width * stripRows);
      const [light, tones] = transform
        ? [arena.store(transform.light), arena.store(transform.tones)]
        : [0, 0];

      for (let row = 0; row < height; row++) {
        while (
          !decoder.has(planes[0], luma.rowsNeeded(row)) ||
          !decoder.has(planes[1], chroma.rowsNeeded(row))
        ) {
          await decoder.advance().catch((error: unknown) => {
            this.hasFailed = true;
            throw error;
          });
          await pause();
        }
        luma.filter(planes[0], row, y);
        chroma.filter(planes[1], row, cb);
        chroma.filter(planes[2], row, cr);
        const filled = (row % stripRows) + 1;
        const pixels = strip + 4 * width * (filled - 1);
        arena.kernels.toRgba(y, cb, cr, pixels, width);
        if (transform) arena.kernels.convertColours(pixels, width, light, tones, transform.tones.length - 1);
        if (filled === stripRows || row === height - 1) {
          write(new Uint8ClampedArray(arena.buffer, strip, 4 * width * filled), row + 1 - filled);
          await pause();
        }
      }
    } finally {
      arena.top = top;
    }
  }

  close(): void {
    arenas.giveBack(this.arena);
  }

  /** Holds as many rows as the widest filter spans: six of the output's, or six of the coarsest samples. */
  private streamFor(region: Rect, { height }: Size): Planes {
    const rowsHeld = Math.min(region.height, 6 * Math.max(region.height / height, 16)) + 64;
    return new Planes(this.arena, this.file, this.density, region, rowsHeld);
  }
}
