export {
  asFile as ɵasFile,
  isBlob as ɵisBlob,
  isFile as ɵisFile,
  makeBlob as ɵmakeBlob,
  makeFile as ɵmakeFile,
} from './files';
