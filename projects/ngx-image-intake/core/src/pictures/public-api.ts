export type { FinishedFile, FinishedPicture, PictureAdapter, PictureData, PictureDetails } from './adapter';
export type { Renditions } from './renditions';
