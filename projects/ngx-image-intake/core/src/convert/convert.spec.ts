/** @jest-environment node */
import fc from 'fast-check';
import * as core from 'ngx-image-intake/core';
import { hasCorpus, noCorpus, readCorpus } from '../../../../tools/corpus';
import { parseDataURL } from './parse-data-url';

const bytesOf = async (blob) => [...new Uint8Array(await blob.arrayBuffer())];
const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

(hasCorpus ? it : it.skip)(hasCorpus ? 'passes the web-platform-tests vectors' : noCorpus, async () => {
  for (const [input, bytes] of JSON.parse(readCorpus('wpt/base64.json'))) {
    if (bytes) expect(await bytesOf(core.base64StringToBlob(input))).toEqual(bytes);
    else expect(() => core.base64StringToBlob(input)).toThrow(failure('invalid-base64'));
  }
  for (const [input, type, bytes] of JSON.parse(readCorpus('wpt/data-urls.json'))) {
    if (type) expect([input, parseDataURL(input)]).toEqual([input, { type, bytes: new Uint8Array(bytes) }]);
    else expect(() => parseDataURL(input)).toThrow(failure('invalid-data-url'));
  }
});

it('writes what Buffer writes, and reads it back', () =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 20_000, size: 'max' }), async (bytes) => {
      const buffer = Buffer.from(bytes);
      const blob = core.arrayBufferToBlob(bytes.slice().buffer, 'x/y');
      const [base64, urlSafe, binary] = ['base64', 'base64url', 'latin1'].map((form) =>
        buffer.toString(form),
      );
      expect(await core.blobToDataURL(blob)).toBe(`data:x/y;base64,${base64}`);
      expect(await core.blobToBase64String(blob, { urlSafe: true })).toBe(urlSafe);
      expect(await core.blobToBinaryString(blob)).toBe(binary);
      expect(core.arrayBufferToBinaryString(await core.blobToArrayBuffer(blob))).toBe(binary);
      for (const back of [
        core.dataURLToBlob(`data:x/y;base64,${base64}`),
        core.base64StringToBlob(base64.replace(/=/g, '').replace(/.{64}/g, '$&\n'), 'x/y'),
        core.base64StringToBlob(urlSafe, 'x/y', { urlSafe: true }),
        core.binaryStringToBlob(binary, 'x/y'),
      ]) {
        expect([back.type, buffer.equals(Buffer.from(await back.arrayBuffer()))]).toEqual(['x/y', true]);
      }
    }),
    { seed: 1, numRuns: 30 },
  ));

it.each(['', 'video/webm;codecs=vp8,opus'])('makes a sound data URL of the type "%s"', async (type) => {
  const back = core.dataURLToBlob(await core.blobToDataURL(new Blob(['abc'], { type })));
  expect([await back.text(), back.type.split(';')[0]]).toEqual([
    'abc',
    type.split(';')[0] || 'application/octet-stream',
  ]);
});

it('decodes a percent-encoded data URL into a File', async () => {
  const file = core.dataURLToFile('data:image/svg+xml;utf8,<svg fill="%23f00">é</svg>', 'a.svg');
  expect([file.name, file.type, await file.text()]).toEqual([
    'a.svg',
    'image/svg+xml',
    '<svg fill="#f00">é</svg>',
  ]);
});

it('names what is wrong with its input', () => {
  expect(() => core.base64StringToBlob('ab-d')).toThrow(failure('invalid-base64', /character 3 is "-"/));
  expect(() => core.base64StringToBlob('ab+d', '', { urlSafe: true })).toThrow(
    failure('invalid-base64', /"\+"/),
  );
  expect(() => core.dataURLToBlob('data:;base64,abcde')).toThrow(failure('invalid-base64', /length/));
  expect(() => core.dataURLToBlob('/pictures/a,b.png')).toThrow(failure('invalid-data-url'));
  expect(() => core.binaryStringToBlob('a€')).toThrow(failure('invalid-text', /character 2/));
});
