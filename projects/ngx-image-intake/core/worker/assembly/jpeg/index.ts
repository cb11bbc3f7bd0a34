// The JPEG decoder's inner loops in AssemblyScript. `../../jpeg/kernels.ts` describes them.
export { convertColours, toRgba } from './colour';
export { blendColumns, blendRows, roundWeights } from './resample';
export { decodeRow } from './row';
export { unstuff } from './unstuff';
