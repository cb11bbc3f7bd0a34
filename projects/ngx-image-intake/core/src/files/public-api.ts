export {
  asFile as ɵasFile,
  isBlob as ɵisBlob,
  isFile as ɵisFile,
  isRealBlob as ɵisRealBlob,
  makeBlob as ɵmakeBlob,
  makeFile as ɵmakeFile,
} from './files';
export { nameInURL as ɵnameInURL } from './name-in-url';
export { toRealBlob as ɵtoRealBlob } from './to-real-blob';
