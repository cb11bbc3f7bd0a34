export { blobToDataURL, dataURLToBlob } from 'ngx-image-intake';
