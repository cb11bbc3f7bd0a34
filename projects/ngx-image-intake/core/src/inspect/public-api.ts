export { admitImage as ɵadmitImage } from './admit-image';
export { inspectImage } from './inspect-image';
export { readThumbnail as ɵreadThumbnail } from './thumbnail';
export type { ImageFormat, ImageInfo, ImageSource, Orientation } from './image-info';
export { outputForRatio as ɵoutputForRatio } from '../render/output-for-ratio';
