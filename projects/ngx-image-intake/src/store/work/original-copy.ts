// The copy of a picture's original that may leave the device: whole, without metadata, and with its redactions.
import {
  inspectImage,
  ɵredactionsOf as redactionsOf,
  ɵscaleEdit as scaleEdit,
  type FileOptions,
  type ImageInfo,
  type MarkedEdit,
  type Rect,
} from 'ngx-image-intake/core';
import type { Making } from '../state/picture';

/** Later edits start from this copy, so it loses less than a usual result. */
const QUALITY = 0.95;

function holds(outer: Rect, { x, y, width, height }: Rect): boolean {
  return (
    x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height
  );
}

/** Whether an edit hides something that another left in view. */
export function hidesMore(edit: MarkedEdit | undefined, other: MarkedEdit | undefined): boolean {
  const hidden = redactionsOf(other);
  return redactionsOf(edit).some((redaction) => !hidden.some((old) => holds(old, redaction)));
}

/** Other marks stay out of the copy, so that they can be moved later. */
export function copyOptions({ format }: ImageInfo, edit: MarkedEdit): FileOptions {
  const marks = redactionsOf(edit);
  return marks.length ? { marks, quality: format === 'jpeg' || format === 'heic' ? QUALITY : undefined } : {};
}

/** The copy with an edit that fits it, unless the original and its own edit may go to the adapter as they are. */
export async function sharedOf(copy: File, info: ImageInfo, edit: MarkedEdit): Promise<Making['shared']> {
  const size = await inspectImage(copy);
  // A huge drawing, or a photo beyond this browser's canvas, comes out smaller.
  if (size.width !== info.width) return { original: copy, edit: scaleEdit(edit, info, size) };
  return redactionsOf(edit).length ? { original: copy, edit } : undefined;
}
