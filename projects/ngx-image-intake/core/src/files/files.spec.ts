import { Blob as NodeBlob, File as NodeFile } from 'node:buffer';

/** As cordova-plugin-file's: a description of a file, with no bytes. */
class PluginFile {
  constructor(
    public name,
    public localURL,
    public type = null,
    public lastModified = null,
    public size = 0,
  ) {}
  slice() {
    return this;
  }
}

const real = { File, Blob, FileReader };
afterEach(() => Object.assign(globalThis, real));

/** The library finds the platform's classes once, so each test loads it anew. */
async function load(globals = {}) {
  Object.assign(globalThis, globals);
  jest.resetModules();
  return {
    ...(await import('./files')),
    ...(await import('./to-real-blob')),
    ...(await import('../read/read-bytes')),
  };
}

it.each([
  ['nothing', {}],
  ['File', { File: PluginFile }],
  ['Blob', { Blob: PluginFile }],
  ['File and Blob', { File: PluginFile, Blob: PluginFile }],
])('makes real files when %s was replaced', async (_, globals) => {
  const { makeBlob, makeFile, readBytes } = await load(globals);
  const file = makeFile([makeBlob(['abc'])], 'a.txt', { type: 'text/plain' });
  const form = new FormData();
  form.append('file', file);
  expect(form.get('file')).toMatchObject({ name: 'a.txt', size: 3, type: 'text/plain' });
  expect([...(await readBytes(file))]).toEqual([97, 98, 99]);
});

it('recognises files whoever made them, and nothing else', async () => {
  const files = [new File([], 'a'), new NodeFile([], 'a'), new PluginFile('a', 'cdvfile://a')];
  const blobs = [new Blob(), new NodeBlob([])];
  const others = [
    null,
    undefined,
    'a.png',
    [],
    new Set(),
    new Uint8Array(1),
    { name: 'a', size: 1, type: '' },
  ];
  const { isBlob, isFile } = await load({ File: PluginFile });
  expect([...files, ...blobs, ...others].filter(isBlob)).toEqual([...files, ...blobs]);
  expect([...files, ...blobs, ...others].filter(isFile)).toEqual(files);
});

it("gives a stand-in's bytes as a real file, by its own method or the plugin's reader", async () => {
  class PluginReader {
    result = new Uint8Array([1, 2]).buffer;
    onload;
    readAsArrayBuffer() {
      this.onload();
    }
  }
  const { toRealBlob } = await load({ File: PluginFile, FileReader: PluginReader });
  for (const standIn of [
    new NodeFile(['ab'], 'a.png'),
    new PluginFile('a.png', 'cdvfile://a', null, null, 2),
  ]) {
    const file = await toRealBlob(standIn as never);
    expect(file).toBeInstanceOf(real.File);
    expect(file).toMatchObject({ name: 'a.png', size: 2, type: '' });
  }
});

it('refuses a stand-in without bytes, and never makes a file of its description', async () => {
  const { asFile, makeFile, toRealBlob } = await load({ File: PluginFile });
  const error = { code: 'file-unreadable', message: expect.stringContaining('not a real File') };
  for (const standIn of [new File(['abc'], 'a.png'), new PluginFile('a', 'gone', null, null, 5) as never]) {
    await expect(toRealBlob(standIn)).rejects.toMatchObject(error);
    expect(() => asFile(standIn, 'a')).toThrow('not a real File');
    expect(() => makeFile([standIn], 'a')).toThrow('not a real File');
  }
});
