/**
 * The part of the catalogue that a pack may leave out, and is then worded in English. Each new key goes here, so that a
 * pack that an app has written for an earlier release still compiles.
 */
export const LATER_MESSAGES = {
  // The editor's tools. Each of `markRedaction` to `markFocus` names both a tool and what it makes.
  marks: 'Marks',
  toolCrop: 'Crop',
  toolSelect: 'Select',
  markRedaction: 'Redaction',
  markArrow: 'Arrow',
  markBox: 'Box',
  markEllipse: 'Ellipse',
  markPen: 'Pen',
  markText: 'Text',
  markFocus: 'Focal point',
  markAdd: 'Add',
  markHint: 'Drag or click on the picture.',
  markKeys: 'Arrow keys move the mark. With Shift they resize it. Delete removes it.',
  markSize: 'Size',
  markRed: 'Red',
  markYellow: 'Yellow',
  markBlue: 'Blue',
  markWhite: 'White',
  notOnItsSide: 'The picture cannot be turned on its side.',

  // A gallery. The first three sum up a batch, and `offlineNext` follows `offline`.
  uploadedCount: '{done} of {total} uploaded',
  preparedCount: '{done} of {total} ready',
  failedCount: '{total} failed',
  offline: 'You are offline.',
  offlineNext: 'Uploads will go on when you are back online.',
  retryAll: 'Retry all',
  moreActions: 'More actions',
  // Follows the reason why a file was refused.
  chooseAnother: 'Choose another file.',
  // In a field that takes documents too. `{formats}` reads "PDF or DOCX".
  'error.notAccepted': 'The file must be a picture or {formats}.',

  // A draft. `restoreDraft` and `discardDraft` are the buttons beside `draftOffer`.
  draftOffer: 'Unsaved pictures from earlier: {total}',
  restoreDraft: 'Restore',
  discardDraft: 'Discard',
  draftUnavailable: 'This device cannot keep your pictures. Stay on this page until they are saved.',
  'error.notKept': 'This picture was not kept. Add it again.',
};

/** A call, where a spread would keep the English catalogue in every app that imports one pack. */
export function withLaterMessages<Messages>(messages: Messages): typeof LATER_MESSAGES & Messages {
  return { ...LATER_MESSAGES, ...messages };
}
