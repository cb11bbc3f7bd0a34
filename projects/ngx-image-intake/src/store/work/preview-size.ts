/** The longer side of the copy that a tile shows of a large picture, in pixels. */
export const PREVIEW_SIZE = 640;
