/** @jest-environment node */
import { makePicture } from '../../../../e2e/support/pictures';
import { takeFiles } from './take-files';

let picture;
beforeAll(async () => (picture = await makePicture(40, 30)));

const pdf = (name, type = '') => new File(['%PDF-1.7 and so on'], name, { type });

async function outcome(from, options) {
  const { files, refused } = await takeFiles(from, options);
  const reasons = refused.map(({ error, violations }) => violations[0]?.rule ?? error.code);
  return [files.map(({ name }) => name), reasons];
}

function dropOf(children) {
  const batches = [...children.map((child) => [child]), []];
  const folder = {
    name: 'folder',
    isDirectory: true,
    createReader: () => ({ readEntries: (give) => give(batches.shift()) }),
  };
  return { items: [{ webkitGetAsEntry: () => folder }] };
}

it('passes any file without rules, whatever its size', async () => {
  expect(await outcome([pdf('a.png')], { limits: { maxBytes: 1 } })).toEqual([['a.png'], []]);
});

it('counts only the files that pass towards maxFiles', async () => {
  const files = [pdf('a.png'), ...['b', 'c', 'd'].map((name) => new File([picture], name))];
  expect(await outcome(files, { rules: { maxFiles: 2 } })).toEqual([
    ['b', 'c'],
    ['not-an-image', 'maxFiles'],
  ]);
});

it('takes other files only where accept names them, and not under the name of a picture', async () => {
  const files = [
    pdf('a.PDF'),
    pdf('b.png', 'application/pdf'),
    pdf('c.doc'),
    pdf('d', 'text/csv'),
    new File([picture], 'e.pdf'),
  ];
  expect(await outcome(files, { rules: { accept: '.pdf,application/pdf,text/*,.png' } })).toEqual([
    ['a.PDF', 'd'],
    ['not-an-image', 'not-an-image', 'accept'],
  ]);
  expect(await outcome([pdf('a.pdf')], { rules: { accept: '*/*', maxBytes: 5 } })).toEqual([
    [],
    ['maxBytes'],
  ]);
});

it('takes 10,000 files and refuses one more, before it opens any', async () => {
  const file = jest.fn((give) => give(pdf('a')));
  const entries = (length) => Array.from({ length }, (_, at) => ({ name: `${at}`, isFile: true, file }));
  expect(await outcome(dropOf(entries(10_001)))).toEqual([[], ['too-many-files']]);
  expect(file).not.toHaveBeenCalled();
  expect((await takeFiles(dropOf(entries(10_000)))).files).toHaveLength(10_000);
  expect(await outcome([pdf('a'), pdf('b')], { limits: { maxFiles: 1 } })).toEqual([[], ['too-many-files']]);
});

it('goes on past an entry that cannot be read', async () => {
  const locked = { name: 'a', isFile: true, file: (_, fail) => fail(new Error('locked')) };
  const open = { name: 'b', isFile: true, file: (give) => give(pdf('b')) };
  expect(await outcome(dropOf([locked, open]))).toEqual([['b'], ['file-unreadable']]);
});

it('takes a data URL, and fetches no other scheme than the web has', async () => {
  expect(await outcome(`data:image/jpeg;base64,${picture.toString('base64')}`)).toEqual([['image'], []]);
  expect(await outcome({ items: [], getData: () => 'javascript:void 0' })).toEqual([[], []]);
});

it("rejects on an abort, and on a fault in the app's own rule", async () => {
  const files = [new File([picture], 'a')];
  await expect(takeFiles(files, { rules: {}, signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  await expect(takeFiles(files, { rules: { custom: [() => JSON.parse('{')] } })).rejects.toThrow(/JSON/);
});
