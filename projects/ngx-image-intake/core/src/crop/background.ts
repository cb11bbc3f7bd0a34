import type { ImageInfo } from '../inspect/image-info';
import type { OutputOptions } from '../render/options';
import { JPEG, outputTypes } from '../render/output-file';

/** The colour that the result has where the picture has none. Null where it is clear. */
export function backgroundOf(info: ImageInfo, output: OutputOptions): string | null {
  return output.background || (outputTypes(info, output)[0] === JPEG ? '#fff' : null);
}
