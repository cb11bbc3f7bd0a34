export type { TusCompleteOptions, TusOptions, TusUpload } from './options';
export { tus } from './tus';
