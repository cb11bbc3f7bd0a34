export type { TusOptions, TusUpload } from './options';
export { tus } from './tus';
