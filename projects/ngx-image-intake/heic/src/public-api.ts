export { heicDecoder } from './heic-decoder';
