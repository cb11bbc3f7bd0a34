export { tiffDecoder } from './tiff-decoder';
