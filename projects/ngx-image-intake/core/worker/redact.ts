import type { Rect } from '../src/crop/image-edit';
import { invert, mapRect } from '../src/crop/matrix';
import { within, type Job } from '../src/render/job';
import { release, type Context } from './canvas';
import { canvasPixels } from './canvas-pixels';
import type { Decoded } from './decode';
import { fail } from './failure';
import type { Raster } from './raster';
import { resample, type Pixels } from './resample';

/** Opaque black as RGBA, read as a little-endian number. */
const BLACK = 0xff000000;

/** Every pixel that a rectangle touches. A hair's breadth of rounding error touches none. */
function touched({ x, y, width, height }: Rect): Rect {
  const [left, top] = [Math.floor(x + 1e-6), Math.floor(y + 1e-6)];
  const [right, bottom] = [Math.ceil(x + width - 1e-6), Math.ceil(y + height - 1e-6)];
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The same pixels, but black in each of the areas. */
export function blackOut(source: Pixels, areas: readonly Rect[]): Pixels {
  const hidden = areas.map(touched);
  return {
    ...source,
    read: async (strip, into) => {
      await source.read(strip, into);
      const pixels = new Uint32Array(into.buffer, into.byteOffset, strip.width * strip.height);
      for (const area of hidden) {
        const { x, y, width, height } = within(strip, { ...area, x: area.x - strip.x, y: area.y - strip.y });
        for (let row = y; row < y + height; row++) {
          pixels.fill(BLACK, row * strip.width + x, row * strip.width + x + width);
        }
      }
    },
  };
}

/**
 * A picture whose redactions are filled as its pixels are read, so that no filter ever sees what lay there.
 * It borrows the decoded pixels, which are at full size for such a job, and leaves them as they are.
 */
export function redacted(decoded: Decoded, { overlay, info }: Job): Decoded {
  const { image, matrix } = decoded;
  const areas = (overlay?.redactions ?? []).map((area) => mapRect(invert(matrix), area));
  const raster: Raster = {
    alpha: info.alpha,
    resample: async (...task) => {
      const owned: Context[] = [];
      const source =
        'resample' in image ? image.pixels : canvasPixels(image, [1, 0, 0, 1, 0, 0], info.alpha, owned);
      await resample(blackOut(source ?? fail('other'), areas), ...task).finally(() => owned.forEach(release));
    },
    close: () => undefined,
  };
  return { ...decoded, image: raster };
}
