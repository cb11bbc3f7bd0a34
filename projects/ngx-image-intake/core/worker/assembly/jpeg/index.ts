// The inner loops for JPEG in AssemblyScript. `../../jpeg/kernels.ts` and `../../jpeg-writer/kernels.ts` describe them.
export { convertColours, toRgba, videoToRgba } from './colour';
export { quantiseRow } from './quantise';
export { blendColumns, blendRows, roundWeights } from './resample';
export { decodeRow } from './row';
export { toChroma, toHalfChroma, toLuma } from './split';
export { listUnits, writeTokens } from './tokens';
export { unstuff } from './unstuff';
