/** @jest-environment node */
import { sortPicked } from './sort-picked';

jest.mock('./check-picked', () => {
  throw new TypeError('Failed to fetch dynamically imported module');
});

const [a, b] = [new File(['a'], 'a'), new File(['b'], 'b')];

it('sorts plain files without loading anything', async () => {
  expect(await sortPicked([a, b], {})).toEqual({ files: [a, b], refused: [] });
  expect((await sortPicked([a, b], { multiple: false })).refused[0].violations[0].rule).toBe('maxFiles');
  expect((await sortPicked([a, b], { limits: { maxFiles: 1 } })).refused[0].error.code).toBe(
    'too-many-files',
  );
});

it('hands back each file with an error when the checks do not load', async () => {
  const { files, refused } = await sortPicked([a, { isDirectory: true } as FileSystemEntry], { rules: {} });
  expect(files).toEqual([]);
  expect(refused.map(({ file, error }) => [file, error.code])).toEqual([
    [a, 'fetch-failed'],
    [undefined, 'fetch-failed'],
  ]);
});
