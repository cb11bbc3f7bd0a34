import type { ImageMark } from 'ngx-image-intake/core';

/** A tool that the editor can offer beside the crop: one for each kind of mark, and `focus` for the focal point. */
export type EditorTool = ImageMark['type'] | 'focus';

/** A list of tools, or their names with spaces between them. */
export type GivenTools = readonly EditorTool[] | string | null | undefined;

export function toolsAttribute(given: GivenTools): readonly EditorTool[] {
  return typeof given === 'string' ? ((given.match(/\w+/g) ?? []) as EditorTool[]) : (given ?? []);
}
