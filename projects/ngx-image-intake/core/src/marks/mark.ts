import type { ImageEdit, Rect, Size } from '../crop/image-edit';

/** A spot in a picture, in pixels from its top left corner. */
export interface ImagePoint {
  x: number;
  y: number;
}

interface Stroked {
  /** A colour as `#rgb` or `#rrggbb`. Default: red. */
  color?: string;
  /** In the picture's pixels. Default: a 150th of its longer side. */
  strokeWidth?: number;
}

/** Hides a rectangle for good: its pixels are made black before anything is scaled. */
export interface RedactionMark extends Rect {
  type: 'redaction';
}

/** The outline of a rectangle, or of the ellipse within it. */
export interface OutlineMark extends Rect, Stroked {
  type: 'box' | 'ellipse';
}

/** An arrow whose head is at `to`. */
export interface ArrowMark extends Stroked {
  type: 'arrow';
  from: ImagePoint;
  to: ImagePoint;
}

/** A line drawn by hand. */
export interface PenMark extends Stroked {
  type: 'pen';
  points: readonly ImagePoint[];
}

/** Plain text, centred on its point. It stays level and unmirrored, however the picture is turned. */
export interface TextMark extends ImagePoint {
  type: 'text';
  text: string;
  /** A colour as `#rgb` or `#rrggbb`. Default: red. */
  color?: string;
  /** In the picture's pixels. Default: a 25th of its longer side. */
  fontSize?: number;
}

/** Something drawn on a picture. Its numbers are pixels of the upright original, before any flip, turn or crop. */
export type ImageMark = RedactionMark | OutlineMark | ArrowMark | PenMark | TextMark;

/** An edit that may also have marks and a focal point. Every `ImageEdit` is one. */
export interface MarkedEdit extends ImageEdit {
  /** At most 500. Redactions lie lowest, and the rest are drawn in order. */
  marks?: readonly ImageMark[];
  /** In pixels of the upright original. Where `fit: 'cover'` trims, this stays as near the centre as it can. */
  focus?: ImagePoint;
  /** The size of the upright original. The editor notes it beside a `focus`, for `objectPosition`. */
  pictureSize?: Size;
}

/** The redactions among an edit's marks. It takes marks that have not been checked yet. */
export function redactionsOf(edit: MarkedEdit | null | undefined): RedactionMark[] {
  const marks: readonly ImageMark[] = Array.isArray(edit?.marks) ? edit.marks : [];
  return marks.filter((mark) => mark?.type === 'redaction');
}
