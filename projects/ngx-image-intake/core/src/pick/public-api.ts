export { chooseFiles, type ChooseOptions } from './choose-files';
export type { FileRefusal, PickOptions, PickResult } from './pick-result';
export type { ReadFile } from './read-file';
export { takeFiles } from './take-files';
