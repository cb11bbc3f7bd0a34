export type { Base64Options } from './base64';
export { arrayBufferToBinaryString, binaryStringToArrayBuffer } from './binary-string';
export { blobToDataURL } from './blob-to-data-url';
export { canvasToBlob } from './canvas-to-blob';
export { blobToArrayBuffer, blobToBase64String, blobToBinaryString } from './from-blob';
export { imgSrcToBlob, imgSrcToDataURL } from './img-src';
export { saveBlob } from './save-blob';
export { sourceToBlob } from './source-to-blob';
export {
  arrayBufferToBlob,
  base64StringToBlob,
  binaryStringToBlob,
  dataURLToBlob,
  dataURLToFile,
} from './to-blob';
