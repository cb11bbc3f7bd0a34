export type { Codec as ɵCodec } from './codec';
export type { DecodePart as ɵDecodePart } from '../render/tiles';
export { workerDecoder as ɵworkerDecoder } from './worker-decoder';
