// What the page and the render worker say to each other.
import type { Rect, Size } from '../crop/image-edit';
import type { Matrix } from '../crop/matrix';
import type { ImageInfo } from '../inspect/image-info';

/** Which pixels go where. Its own size is the output's. */
export interface Plan extends Size {
  /** From the upright picture to the space of `crop`. */
  matrix: Matrix;
  /** What is shown. It keeps its fractions. */
  crop: Rect;
  /** Where in the output it is shown, in whole pixels. */
  box: Rect;
}

export interface Encoding {
  /** In order of preference. The first that the browser can write is used. */
  types: string[];
  quality: number;
  minQuality: number;
  /** Where even `minQuality` does not fit, the answer is that smallest file. */
  maxBytes: number;
}

export interface Drawing {
  plan: Plan;
  background?: string;
  circle?: boolean;
  /** Without one, the answer is a bitmap. */
  encoding?: Encoding;
}

export interface Job extends Drawing {
  /** Names the open picture, whose decoded pixels the worker keeps until it is told to forget them. */
  key: number;
  info: ImageInfo;
  /** The file, or its upright pixels where the page had to decode it. */
  source: Blob | ImageBitmap;
}

export type Request = { job: Job } | { abort: true } | { forget: number };

export type Failure = 'undecodable' | 'canvas-too-large' | 'canvas-blocked' | 'bad-colour' | 'other';

export interface Answer {
  result?: Blob | ImageBitmap;
  failure?: Failure;
  detail?: string;
}

/** The worker's first message. It holds the named Web Lock for as long as it lives. */
export interface Greeting {
  lock?: string;
}

/** Output pixels for each pixel of the picture. */
export function scaleOf({ box, crop }: Plan): number {
  return Math.max(box.width / crop.width, box.height / crop.height);
}
