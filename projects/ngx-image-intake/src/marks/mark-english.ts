import type { MarkTexts } from '../texts/mark-texts';

export const MARK_ENGLISH: Required<MarkTexts> = {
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
};
