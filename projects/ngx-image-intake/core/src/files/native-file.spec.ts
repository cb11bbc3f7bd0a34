/** @jest-environment node */
import { makeFile } from './files';

it('makes real files on a server whose globals were replaced', async () => {
  Object.assign(globalThis, { File: class {}, Blob: undefined });
  expect(await makeFile(['abc'], 'a.txt').text()).toBe('abc');
});
