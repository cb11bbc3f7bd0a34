import type { Rect, Size } from '../src/crop/image-edit';
import type { Pause, Pixels, WriteRows } from './resample';

/** Pixels that the engine holds itself, and so can scale without reading them back from a canvas. */
export interface Raster {
  /** Whether some pixels may be clear. */
  alpha?: boolean;
  /** Its pixels as RGBA, where it holds them so. */
  pixels?: Pixels;
  /** Scales a region to a size, and gives the RGBA result to `write` in strips. */
  resample(region: Rect, size: Size, write: WriteRows, pause: Pause): Promise<void>;
  close(): void;
}
