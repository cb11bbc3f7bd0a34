import type { ImageMark } from 'ngx-image-intake/core';

/** A tool that the editor can offer beside the crop: one for each kind of mark, and `focus` for the focal point. */
export type EditorTool = ImageMark['type'] | 'focus';
