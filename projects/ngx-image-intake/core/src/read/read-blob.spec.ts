/** @jest-environment node */
import fc from 'fast-check';
import { joinChunks, readBlob, readChunks } from 'ngx-image-intake/core';

const blobOf = (...parts) =>
  new Blob(parts.map((part) => (Array.isArray(part) ? new Uint8Array(part) : part)));
const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf16be = (text) => utf16le(text).swap16();
const seeded = { seed: 1, numRuns: 60 };

async function collect(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

describe('text', () => {
  it.each([
    ['UTF-8', blobOf('é😀'), undefined],
    ['a UTF-8 mark, over the named encoding', blobOf('\ufeffé😀'), 'latin1'],
    ['a UTF-16LE mark', blobOf(utf16le('\ufeffé😀')), undefined],
    ['a UTF-16BE mark', blobOf(utf16be('\ufeffé😀')), undefined],
    ['a named encoding', blobOf(utf16be('é😀')), 'utf-16be'],
    ["the Blob's charset", new Blob([utf16le('é😀')], { type: 'text/plain; charset="UTF-16LE"' }), undefined],
    ["a data URL's default charset", new Blob(['é😀'], { type: 'text/plain;charset=US-ASCII' }), undefined],
  ])('follows %s', async (_, blob, encoding) => {
    expect(await readBlob(blob, 'text', { encoding })).toBe('é😀');
  });

  it.each([
    ['a legacy code page', blobOf('a\r\nb\rc\ncaf', [0xe9], '\n'), /^Line 4 .* UTF-8\. .*name its encoding/],
    ['a cut character', blobOf('a', [0xe2, 0x82]), /^Line 1/],
    ['UTF-16 without a mark', blobOf(utf16le('plain')), /UTF-16/],
    ['UTF-32', blobOf([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /utf-32le/],
    ['a lone surrogate', blobOf(utf16le('\ufeff\n\ud800a')), /^Line 2 .* UTF-16LE/],
  ])('refuses %s', async (_, blob, message) => {
    const error = { code: 'invalid-text', message: expect.stringMatching(message) };
    await expect(readBlob(blob, 'text')).rejects.toMatchObject(error);
    await expect(collect(readChunks(blob, 'text', { chunkSize: 2 }))).rejects.toMatchObject(error);
  });

  it('keeps zero bytes once the encoding is named', async () => {
    expect(await readBlob(blobOf('a\0b'), 'text', { encoding: 'utf-8' })).toBe('a\0b');
  });

  it('never splits a character, between chunks or between ranges', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom('a', 'é', '€', '😀', '\ufeff') }),
        fc.constantFrom(Buffer.from, utf16le, utf16be),
        fc.integer({ min: 1, max: 7 }),
        fc.nat(20),
        async (text, encode, chunkSize, cut) => {
          const blob = blobOf(encode(`\ufeff${text}`));
          const chunks = await collect(readChunks(blob, 'text', { chunkSize }));
          expect(chunks.every((chunk) => chunk.isWellFormed())).toBe(true);
          expect(joinChunks(chunks)).toBe(text);
          expect(
            (await readBlob(blob, 'text', { end: cut })) + (await readBlob(blob, 'text', { start: cut })),
          ).toBe(text);
        },
      ),
      seeded,
    ));
});

it('reads JSON, and says what is wrong with it', async () => {
  expect(await readBlob(blobOf(utf16le('\ufeff{"é":[1]}')), 'json')).toEqual({ é: [1] });
  await expect(readBlob(blobOf('{"a":}'), 'json')).rejects.toMatchObject({ code: 'invalid-json' });
  await expect(readBlob(blobOf(), 'json')).rejects.toThrow(/empty/);
});

it('gives chunks of any range that join into what `slice` takes', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 40, size: 'max' }),
      fc.record(
        {
          chunkSize: fc.integer({ min: 1, max: 11 }),
          start: fc.integer({ min: -45, max: 45 }),
          end: fc.integer({ min: -45, max: 45 }),
        },
        { requiredKeys: ['chunkSize'] },
      ),
      async (bytes, options) => {
        const blob = new Blob([bytes], { type: 'x/y' });
        const part = Buffer.from(bytes.slice(options.start, options.end));
        const joined = async (form) => joinChunks(await collect(readChunks(blob, form, options)));
        expect(await joined('base64')).toBe(part.toString('base64'));
        expect(await joined('dataURL')).toBe(`data:x/y;base64,${part.toString('base64')}`);
        expect(await joined('binaryString')).toBe(part.toString('latin1'));
        expect(Buffer.from(await joined('arrayBuffer'))).toEqual(part);
        expect(Buffer.from(await readBlob(blob, 'arrayBuffer', options))).toEqual(part);
      },
    ),
    seeded,
  ));

it('reads no chunk before it is asked for', async () => {
  const onProgress = jest.fn();
  const blob = blobOf('abcdef');
  const slice = jest.spyOn(blob, 'slice');
  const chunks = readChunks(blob, 'arrayBuffer', { chunkSize: 2, onProgress });
  await chunks.next();
  // A read ahead would have begun within this task.
  await new Promise((resolve) => setTimeout(resolve));
  expect(slice).toHaveBeenCalledTimes(1);
  expect(onProgress.mock.calls).toEqual([[{ loaded: 2, total: 6 }]]);
});

it.each(['arrayBuffer', 'dataURL', 'text'])('reports progress on %s, and stops at an abort', async (form) => {
  const blob = blobOf('x'.repeat(7e6));
  const loads = [];
  await readBlob(blob, form, { onProgress: ({ loaded, total }) => loads.push(loaded / total) });
  expect(loads).toEqual([expect.closeTo(0.45), expect.closeTo(0.9), 1]);

  const controller = new AbortController();
  const onProgress = jest.fn(() => controller.abort('enough'));
  await expect(readBlob(blob, form, { signal: controller.signal, onProgress })).rejects.toBe('enough');
  expect(onProgress).toHaveBeenCalledTimes(1);
});

it('limits what is read, not the file', async () => {
  const limits = { maxBytes: 3 };
  await expect(readBlob(blobOf('abcd'), 'text', { limits })).rejects.toMatchObject({
    code: 'file-too-large',
    limit: 3,
    actual: 4,
  });
  expect(await readBlob(blobOf('abcd'), 'text', { limits, start: 1 })).toBe('bcd');
});

it.each([
  ['no Blob', () => readBlob(null, 'text')],
  ['an unknown form', () => readBlob(blobOf('a'), 'dataurl')],
  ['an unknown encoding', () => readBlob(blobOf('a'), 'text', { encoding: 'klingon' })],
  ['a chunk size of 0', () => readChunks(blobOf('a'), 'text', { chunkSize: 0 }).next()],
])('refuses %s', (_, read) => expect(read()).rejects.toMatchObject({ code: 'invalid-options' }));
