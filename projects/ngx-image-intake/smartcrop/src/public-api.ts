export { smartCrop } from './smart-crop';
