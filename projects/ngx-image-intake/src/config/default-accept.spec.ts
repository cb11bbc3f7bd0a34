import { ɵchooserAccept as chooserAccept } from 'ngx-image-intake/core';
import { defaultAccept } from './default-accept';

/** The type in which Safari on macOS hands over a picture: types count before extensions, and wildcards not at all. */
function safariGives(type, accept) {
  const tokens = accept.split(/\s*,\s*/);
  const extensions = tokens.filter((token) => token[0] === '.');
  const typeOf = (extension) =>
    `image/${{ '.jpg': 'jpeg', '.tif': 'tiff' }[extension] ?? extension.slice(1)}`;
  const named = [...tokens, ...extensions.map(typeOf)];
  return named.includes(type) ? type : (named.find((one) => /jpeg$|\/(png|gif|heic|tiff)/.test(one)) ?? type);
}

const decoder = (format) => ({ formats: [format], decode: jest.fn() });
const types = ['jpeg', 'png', 'gif', 'webp', 'avif', 'heic', 'tiff'].map((kind) => `image/${kind}`);

it.each([[[]], [['heic']], [['tiff']], [['tiff', 'heic']]])(
  'with decoders for %j, Safari converts nothing that we read',
  (formats) => {
    const accept = defaultAccept(formats.map(decoder));
    expect(types.map((type) => safariGives(type, accept))).toEqual(types);
    expect(accept.split(',')).toEqual(
      expect.arrayContaining(['image/*', ...formats.map((one) => `.${one}`)]),
    );
  },
);

it("mends an app's list that would turn pictures into HEIC", () => {
  expect(safariGives('image/png', 'image/*,.heic')).toBe('image/heic');
  expect(safariGives('image/png', chooserAccept('image/*,.heic'))).toBe('image/png');
  expect(chooserAccept('image/heic, .jpg')).toBe('image/jpeg,image/heic,.jpg');
});

it.each(['', 'image/*', 'image/*, .pdf', 'image/png, image/jpeg', '.heic'])('leaves "%s" alone', (accept) =>
  expect(chooserAccept(accept)).toBe(accept),
);
