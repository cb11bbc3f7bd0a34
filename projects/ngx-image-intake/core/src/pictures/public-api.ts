export type { FinishedFile, FinishedPicture, PictureAdapter, PictureDetails } from './adapter';
export { canEdit as ɵcanEdit } from './changes';
export { newCustomRules as ɵnewCustomRules } from './demand';
export {
  countViolations as ɵcountViolations,
  errorsOf as ɵerrorsOf,
  settledPictures as ɵsettledPictures,
  valueOf as ɵvalueOf,
  valuesOf as ɵvaluesOf,
} from './derive';
export { canCaption as ɵcanCaption, withCaption as ɵwithCaption } from './gallery';
export { isBlank as ɵisBlank } from './json-echo';
export { step as ɵstep } from './step';
export { Runner as ɵRunner } from './runner';
export { isLocal as ɵisLocal, settledOf as ɵsettledOf } from './picture';
export type {
  Departure as ɵDeparture,
  Editing as ɵEditing,
  LocalFiles as ɵLocalFiles,
  Order as ɵOrder,
  Origin as ɵOrigin,
  Part as ɵPart,
  Picture as ɵPicture,
  Preparing as ɵPreparing,
  Settled as ɵSettled,
} from './picture';
export { withValue as ɵwithValue } from './picture-value';
export type { PictureSettings as ɵPictureSettings, Recipe as ɵRecipe, Renditions } from './settings';
export { initialState as ɵinitialState, sameItems as ɵsameItems } from './state';
export type {
  Notice as ɵNotice,
  Outcome as ɵOutcome,
  PictureEvent as ɵPictureEvent,
  PicturesState as ɵPicturesState,
} from './state';
export { WorkRunner as ɵWorkRunner } from './work-runner';
export type {
  FileProgress as ɵFileProgress,
  PictureTools as ɵPictureTools,
  PrepareContext as ɵPrepareContext,
} from './runner';
export {
  detailsOf as ɵdetailsOf,
  givenPicture as ɵgivenPicture,
  isRecord as ɵisRecord,
  keyOf as ɵkeyOf,
} from './write-value';
