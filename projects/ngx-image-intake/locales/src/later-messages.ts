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
