export { makePngChunk as ɵmakePngChunk } from './png-chunk';
