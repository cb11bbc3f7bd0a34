export type { FormatDecoder } from './format-decoder';
export { openImage, type BitmapOptions, type FileOptions, type OpenImage } from './open-image';
export type { OpenOptions, OutputOptions, RenderOptions, RenderedImage } from './options';
export { outputFile as ɵoutputFile } from './output-file';
export {
  changesNothing as ɵchangesNothing,
  planRender as ɵplanRender,
  trimToShape as ɵtrimToShape,
} from './plan';
export { renderImage, renderRenditions } from './render-image';
export { warmUp as ɵwarmUp } from './worker-pool';
