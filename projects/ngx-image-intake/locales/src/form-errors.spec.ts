/** @jest-environment node */
import { checkCount } from 'ngx-image-intake/core';
import { de } from './public-api';

const [tooMany] = checkCount(4, { maxFiles: 3 });
const TOO_MANY = 'Wählen Sie höchstens 3 Dateien aus.';

it("words each of a control's errors", () => {
  const flags = { required: true, preparing: true, uploading: true, uploadFailed: true };
  expect(de.translateErrors({ ...flags, captionRequired: { index: 0 }, maxFiles: tooMany })).toEqual([
    'Pflichtfeld',
    'Bild wird vorbereitet',
    'Wird hochgeladen',
    'Das Hochladen ist fehlgeschlagen.',
    'Bildunterschrift eingeben.',
    TOO_MANY,
  ]);
});

it("words a signal form's errors", () => {
  const errors = [
    { kind: 'uploading', context: true },
    { kind: 'maxFiles', context: tooMany },
    { kind: 'maxFiles', ...tooMany },
    { kind: 'required', message: 'Ein Foto fehlt.' },
  ];
  expect(de.translateErrors(errors)).toEqual(['Wird hochgeladen', TOO_MANY, TOO_MANY, 'Ein Foto fehlt.']);
});

it("lists an app's own error only if it has a message", () => {
  expect(de.translateErrors({ own: true, other: null, said: { message: 'Nein.' } })).toEqual(['Nein.']);
  expect(de.translateErrors(null)).toEqual([]);
});
