/** @jest-environment node */
import {
  IntakeError,
  checkCount,
  checkImage,
  inspectImage,
  type ImageInfo,
  type ImageRules,
} from 'ngx-image-intake/core';
import { ENGLISH } from '../../src/texts/texts';
import { wordViolations } from '../../src/texts/word-violations';
import { ar, de, defineLocale, en, ja, ru } from './public-api';

const info = { format: 'gif', type: 'image/gif', width: 1200, height: 800 } as ImageInfo;
const broken = (rules: ImageRules, size = 150_000) => checkImage({ size } as Blob, info, rules);
/** `Intl` chooses among several kinds of space. */
const plain = (text: string) => text.replace(/\s/g, ' ');

it('words every rule, with each parameter filled in', () => {
  const least = { minBytes: 1e6, minWidth: 2000, minHeight: 900, minPixels: 2e6, minAspectRatio: 2 };
  const most = { maxBytes: 10, maxWidth: 10, maxHeight: 10, maxPixels: 10, maxAspectRatio: 1 };
  const violations = [
    ...broken({ ...least, ...most, accept: '.png', aspectRatio: 16 / 9 }),
    ...broken({ aspectRatio: 1 }),
    ...checkCount(2, { minFiles: 3, maxFiles: 1 }),
  ];
  expect(new Set(violations.map(({ key }) => key)).size).toBe(15);
  for (const violation of violations) {
    expect(ru.violation(violation)).toMatch(/^[А-Я]/);
    expect(ru.violation(violation)).not.toMatch(/[{}]|NaN|не число|undefined| \./);
  }
});

it('writes numbers and lists as the language does', () => {
  expect(
    broken({ accept: 'image/jpeg,.png,.webp', minPixels: 2e6, aspectRatio: 16 / 9 }).map(de.violation),
  ).toEqual([
    'Dieses Bild hat das Format GIF. Erlaubt ist JPEG, PNG oder WEBP.',
    'Dieses Bild hat 1200 × 800 Pixel. Es muss insgesamt mindestens 2.000.000 Pixel haben.',
    'Dieses Bild hat 1200 × 800 Pixel. Es muss genau 1,78-mal so breit wie hoch sein.',
  ]);
  expect([16 / 9, 2.39, null].map(de.ratio)).toEqual(['16:9', '2,39:1', 'Frei']);
});

it.each([
  [150_000, 100_000, '150 kB', '100 kB'],
  [300 * 1024 ** 2, 200 * 1024 ** 2, '300 MB', '200 MB'],
  [1024 ** 2, 500 * 1024, '1 MB', '500 kB'],
  [17_500_000, 16e6, '17.5 MB', '16 MB'],
  [2010, 2000, '2010 bytes', '2000 bytes'],
])('sets %d bytes against a limit of %d', (size, maxBytes, actual, limit) => {
  const [violation] = broken({ maxBytes }, size);
  const sentence = `This file is ${actual}. It must be at most ${limit}.`;
  expect(violation.message).toBe(sentence);
  expect(en.violation(violation).replace(/,/g, '')).toBe(sentence);
});

it('names units in the language', () => {
  expect(plain(ru.violation(broken({ maxBytes: 1e6 }, 1.5e6)[0]))).toBe(
    'Размер этого файла — 1,5 МБ. Максимум — 1 МБ.',
  );
});

it('chooses plural forms', () => {
  expect([21, 3, 5].map(ru.added)).toEqual([
    'Добавлено 21 изображение.',
    'Добавлено 3 изображения.',
    'Добавлено 5 изображений.',
  ]);
  expect(ar.violation(checkCount(3, { maxFiles: 2 })[0])).toBe('اختر ملفين على الأكثر.');
});

it('says the size of a picture once, in any language', () => {
  const violations = broken({ minWidth: 2000, minHeight: 900 });
  expect(wordViolations(ENGLISH, violations)).toBe(
    'This picture is 1200 × 800. It must be at least 2000 pixels wide. It must be at least 900 pixels high.',
  );
  expect(wordViolations(ja, violations)).toBe(
    'この画像は1200×800ピクセルです。幅は2000ピクセル以上にしてください。高さは900ピクセル以上にしてください。',
  );
  expect(wordViolations({ ...de, violation: ({ rule }) => rule }, violations)).toBe('minWidth minHeight');
});

it('isolates a file name only where directions mix', () => {
  expect(de.actionOn(de.remove, 'a.jpg')).toBe('Entfernen: a.jpg');
  expect(de.removed('ים.jpg')).toBe('\u2068ים.jpg\u2069 entfernt.');
  expect(ar.actionOn(ar.remove, '1 (a).jpg')).toBe('إزالة: \u20681 (a).jpg\u2069');
});

it('keeps a file name as text', () => {
  expect(de.moved('{count} $&.png', 1, 2)).toBe('{count} $&.png ist jetzt an Position 1 von 2.');
});

it("words the library's errors, and passes on the app's own", async () => {
  expect(await inspectImage(new Blob([])).catch(de.error)).toBe('Die Datei ist leer.');
  expect(de.error(new IntakeError('upload-refused', 'Album voll.'))).toBe('Album voll.');
  for (const key of [undefined, 'edit', 'rule.mine', 'toString']) {
    expect(de.violation({ rule: 'minWidth', limit: 1, actual: 0, message: 'Nein.', key })).toBe('Nein.');
  }
});

it('lets an app change a sentence of a pack', () => {
  const own = defineLocale(de.language, { ...de.messages, 'rule.square': 'Bitte ein Quadrat.' });
  expect(own.violation(broken({ aspectRatio: 1 })[0])).toBe(
    'Dieses Bild hat 1200 × 800 Pixel. Bitte ein Quadrat.',
  );
});
