export { tus, type TusOptions, type TusUpload } from './tus';
