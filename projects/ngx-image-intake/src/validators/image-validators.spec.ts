import { FormControl } from '@angular/forms';
import { firstValueFrom } from 'rxjs';
import { ImageValidators } from './image-validators';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"/>`;
const file = (width) => new File([svg(width)], 'a.svg');
const dataURL = (width) => `data:image/svg+xml;base64,${btoa(svg(width))}`;
const errorsOf = (value, rules = { minWidth: 20 }) =>
  firstValueFrom(ImageValidators.rules(rules)(new FormControl(value)));

it.each([
  ['a File', file],
  ['a data URL', dataURL],
  ['a file that was read as a data URL', (width) => ({ name: 'a.svg', type: '', content: dataURL(width) })],
  ['a file that was read as text', (width) => ({ name: 'a.svg', type: '', content: svg(width) })],
])('judges %s', async (_, make) => {
  expect(await errorsOf(make(20))).toBeNull();
  expect(await errorsOf(make(19))).toMatchObject({ minWidth: { limit: 20, actual: 19 } });
});

it('says which file of a list is at fault', async () => {
  const value = ['/stored.jpg', file(19), file(18), new File(['words'], 'a.jpg')];
  expect(await errorsOf(value, { minWidth: 20, maxFiles: 3 })).toMatchObject({
    maxFiles: { actual: 4 },
    minWidth: { index: 1 },
    image: { index: 3, code: 'not-an-image' },
  });
});

it('is never pending with nothing to read', () => {
  const status = (value, rules) => new FormControl(value, null, ImageValidators.rules(rules)).status;
  expect([null, '', [], '/stored.jpg'].map((value) => status(value, { minWidth: 20 }))).toEqual(
    Array(4).fill('VALID'),
  );
  expect(status([], { minFiles: 1 })).toBe('INVALID');
});
