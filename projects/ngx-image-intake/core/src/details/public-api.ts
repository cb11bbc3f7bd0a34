export type { ImageDetailName, ImageDetails } from './image-details';
