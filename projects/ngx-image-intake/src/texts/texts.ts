import {
  ɵdescribeSize as describeSize,
  ɵratioSides as ratioSides,
  type IntakeError,
  type Rect,
  type RuleViolation,
} from 'ngx-image-intake/core';
import type { CameraTexts } from './camera-texts';
import type { EditorTexts } from './editor-texts';
import type { GalleryTexts } from './gallery-texts';

/** Every text that the components show or speak. */
export interface IntakeTexts extends CameraTexts, EditorTexts, GalleryTexts {
  /** Words a failure. `error.key` and `error.params` say what happened. */
  error(error: IntakeError): string;
  /** Words a broken rule. */
  violation(violation: RuleViolation): string;
  /** The sentence with which `violation` opens for a rule on size or shape. Of several rules, only the first keeps it. */
  pictureSize?(width: number, height: number): string;
  picture: string;

  cropArea: string;
  cropKeys: string;
  /** Spoken after a change, and read out with the frame. */
  cropSummary(crop: Rect, rotate: number): string;
  cropTools: string;
  rotateLeft: string;
  rotateRight: string;
  flipX: string;
  flipY: string;
  zoomIn: string;
  zoomOut: string;
  undo: string;
  redo: string;
  reset: string;
  straighten: string;
  aspectRatio: string;
  /** Names a choice of ratio. Null is a free shape. */
  ratio(ratio: number | null): string;
  adjust: string;
  moveLeft: string;
  moveRight: string;
  moveUp: string;
  moveDown: string;
  narrower: string;
  wider: string;
  shorter: string;
  taller: string;

  choose: string;
  chooseMany: string;
  dropHint: string;
  takePhoto: string;
  required: string;
  empty: string;
  edit: string;
  replace: string;
  remove: string;
  moveEarlier: string;
  moveLater: string;
  /** Names a button for a screen reader: the action, and the picture that it is for. */
  actionOn(action: string, name: string): string;
  working: string;
  editTitle: string;
  done: string;
  cancel: string;
  added(count: number): string;
  edited(name: string): string;
  removed(name: string): string;
  moved(name: string, position: number, count: number): string;
  moreRefused(count: number): string;
  notShown: string;

  uploading: string;
  uploadWaiting: string;
  uploaded: string;
  uploadCancelled: string;
  cancelUpload: string;
  retryUpload: string;

  /** Opens the full view. */
  view?: string;
  /** Tries again to load or to prepare a picture. */
  retry?: string;
  removing?: string;
  caption?: string;
  captionRequired?: string;
  /** Says that a draft has pictures which the user can restore or discard. */
  draftOffer?(count: number): string;
  restoreDraft?: string;
  discardDraft?: string;
  draftUnavailable?: string;
}

/** The texts, with those filled in that the field has English for. */
export type FieldTexts = IntakeTexts &
  Required<Pick<IntakeTexts, 'view' | 'retry' | 'removing' | 'caption' | 'captionRequired'>>;

export const ENGLISH: FieldTexts = {
  error: ({ message }) => message,
  violation: ({ message }) => message,
  pictureSize: describeSize,
  picture: 'Picture',

  cropArea: 'Crop area',
  cropKeys: 'Arrow keys move it. With Shift they resize it. Plus and minus zoom.',
  cropSummary: ({ x, y, width, height }, rotate) =>
    `${width} by ${height} pixels, ${x} from the left, ${y} from the top${rotate ? `, turned ${rotate} degrees` : ''}.`,
  cropTools: 'Crop tools',
  rotateLeft: 'Rotate left',
  rotateRight: 'Rotate right',
  flipX: 'Flip horizontally',
  flipY: 'Flip vertically',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  undo: 'Undo',
  redo: 'Redo',
  reset: 'Reset',
  straighten: 'Straighten',
  aspectRatio: 'Aspect ratio',
  ratio: (ratio) => (ratio ? ratioSides(ratio).join(':') : 'Free'),
  adjust: 'Move and resize',
  moveLeft: 'Move left',
  moveRight: 'Move right',
  moveUp: 'Move up',
  moveDown: 'Move down',
  narrower: 'Narrower',
  wider: 'Wider',
  shorter: 'Shorter',
  taller: 'Taller',

  choose: 'Choose a picture',
  chooseMany: 'Add pictures',
  dropHint: 'or drop or paste here',
  takePhoto: 'Take a photo',
  required: 'Required',
  empty: 'No picture',
  edit: 'Edit',
  replace: 'Replace',
  remove: 'Remove',
  moveEarlier: 'Move earlier',
  moveLater: 'Move later',
  actionOn: (action, name) => `${action}: ${name}`,
  working: 'Preparing the picture',
  editTitle: 'Edit picture',
  done: 'Done',
  cancel: 'Cancel',
  added: (count) => (count === 1 ? 'Picture added.' : `${count} pictures added.`),
  edited: (name) => `${name} edited.`,
  removed: (name) => `${name} removed.`,
  moved: (name, position, count) => `${name} is now ${position} of ${count}.`,
  moreRefused: (count) => `And ${count} more.`,
  notShown: 'This picture cannot be shown.',

  uploading: 'Uploading',
  uploadWaiting: 'Waiting to upload',
  uploaded: 'Uploaded',
  uploadCancelled: 'Upload cancelled.',
  cancelUpload: 'Cancel upload',
  retryUpload: 'Retry upload',

  view: 'View',
  retry: 'Try again',
  removing: 'Removing',
  caption: 'Caption',
  captionRequired: 'Add a caption.',
};
