export { chooseFiles } from './choose-files';
export { chooserAccept as ɵchooserAccept } from './chooser-accept';
export { openChooser as ɵopenChooser } from './open-chooser';
export { refuseViolations as ɵrefuseViolations } from './pick-result';
export type { ChooseOptions, FileRefusal, PickOptions, PickResult } from './pick-result';
export type { ReadFile } from './read-file';
export { readTransfer as ɵreadTransfer, type Picked as ɵPicked } from './read-transfer';
export { exceedsFileLimit as ɵexceedsFileLimit, sortFiles as ɵsortFiles } from './sort-files';
export { takeFiles, takePicked as ɵtakePicked } from './take-files';
