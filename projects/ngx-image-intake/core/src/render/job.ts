// What the page and the render worker say to each other.
import type { Rect, Size } from '../crop/image-edit';
import { clamp, invert, mapRect, type Matrix } from '../crop/matrix';
import type { ImageInfo } from '../inspect/image-info';
import type { Shape } from '../marks/shapes';
import type { Tiles } from './tiles';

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

/** A watermark's pixels. */
export interface Stamp {
  bitmap: ImageBitmap;
  /** In shares of the output's sides, so that it holds when the output shrinks. */
  place: Rect;
  opacity: number;
}

/** What is added to a picture. Redactions and shapes are in the upright picture's pixels. */
export interface Overlay {
  redactions: Rect[];
  shapes: Shape[];
  stamp?: Stamp;
}

export interface Drawing {
  plan: Plan;
  overlay?: Overlay;
  background?: string;
  circle?: boolean;
  /** Without one, the answer is a bitmap. */
  encoding?: Encoding;
}

export interface Job extends Drawing {
  /** Names the open picture, whose decoded pixels the worker keeps until it is told to forget them. */
  key: number;
  info: ImageInfo;
  /** The file, or its pixels where the page had to decode it. A bitmap is upright. */
  source: Blob | ImageBitmap | Tiles;
  /** No other job is expected for this picture, so no pixels are decoded or kept for one. */
  once?: boolean;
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

export function isRedacted({ overlay }: Pick<Drawing, 'overlay'>): boolean {
  return !!overlay?.redactions.length;
}

/** A decoder's own reduction is coarser than Lanczos, so the decode leaves the resampler a little to do. */
const HEADROOM = 1.4;

/** The fewest decoded pixels for each one of the picture, along a side, that a job can do with. */
export function neededScale(job: Job): number {
  const scale = scaleOf(job.plan);
  if (job.info.format === 'svg') return scale;
  // A decoder that reduces would blend what a redaction hides into the pixels around it.
  return isRedacted(job) ? 1 : Math.min(1, scale * HEADROOM);
}

/** The part of a rectangle that lies in a picture of this size. */
export function within({ width, height }: Size, rect: Rect): Rect {
  const [x, y] = [clamp(rect.x, 0, width), clamp(rect.y, 0, height)];
  const [right, bottom] = [clamp(rect.x + rect.width, 0, width), clamp(rect.y + rect.height, 0, height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** The part of the upright picture that a job shows. */
export function areaOf({ plan, info }: Pick<Job, 'plan' | 'info'>): Rect {
  return within(info, mapRect(invert(plan.matrix), plan.crop));
}
