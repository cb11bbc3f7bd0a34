export type { ImageDetailName, ImageDetails } from './image-details';
export { readImageDetails } from './read-image-details';
