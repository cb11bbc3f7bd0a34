export type { Codec as ɵCodec } from './codec';
export { workerDecoder as ɵworkerDecoder } from './worker-decoder';
