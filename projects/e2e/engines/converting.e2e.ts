import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { serveFolders } from '../../tools/static-server';
import { makePicture, pixelsOf } from '../support/pictures';
import { expect, test } from '../support/test';

for (const native of [true, false]) {
  const choosePath = async (lab) => {
    const hasNative = await lab.evaluate(() => !!Uint8Array.fromBase64);
    test.skip(native && !hasNative, 'This browser has no Uint8Array.fromBase64.');
    if (!native)
      await lab.evaluate(() => delete Uint8Array.fromBase64 && delete Uint8Array.prototype.toBase64);
  };

  test(`the web-platform-tests vectors, ${native ? 'native' : 'fallback'}`, async ({ lab }) => {
    test.skip(!hasCorpus, noCorpus);
    await choosePath(lab);
    const [base64, urls] = ['base64', 'data-urls'].map((name) => JSON.parse(readCorpus(`wpt/${name}.json`)));
    const results = await lab.evaluate(
      async ([base64, urls]) => {
        const run = async (convert, input) => {
          try {
            const blob = convert(input);
            return [input, blob.type, [...new Uint8Array(await blob.arrayBuffer())]];
          } catch (error) {
            return [input, error.name];
          }
        };
        return Promise.all([
          ...base64.map(([input]) => run(intake.base64StringToBlob, input)),
          ...urls.map(([input]) => run(intake.dataURLToBlob, input)),
        ]);
      },
      [base64, urls],
    );
    expect(results).toHaveLength(152);
    // A Blob keeps its type in lower case.
    expect(results).toEqual([
      ...base64.map(([input, bytes]) => (bytes ? [input, '', bytes] : [input, 'IntakeError'])),
      ...urls.map(([input, type, bytes]) =>
        type ? [input, type.toLowerCase(), bytes] : [input, 'IntakeError'],
      ),
    ]);
  });

  test(`base64 in both alphabets, ${native ? 'native' : 'fallback'}`, async ({ lab }) => {
    await choosePath(lab);
    const bytes = Buffer.from(Array.from({ length: 20_000 }, (_, at) => (at * 251) >> 3));
    const results = await lab.evaluate(async (base64) => {
      const blob = intake.base64StringToBlob(base64.replace(/.{76}/g, '$&\r\n'));
      const urlSafe = await intake.blobToBase64String(blob, { urlSafe: true });
      return [
        urlSafe,
        await intake.blobToBase64String(intake.base64StringToBlob(urlSafe, '', { urlSafe: true })),
      ];
    }, bytes.toString('base64'));
    expect(results).toEqual([bytes.toString('base64url'), bytes.toString('base64')]);
  });
}

test('converts canvases and picture URLs', async ({ lab }) => {
  const { types, jpeg, empty } = await lab.evaluate(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 16 });
    const context = canvas.getContext('2d');
    context.fillStyle = '#f00';
    context.fillRect(0, 0, 16, 16);
    const offscreen = new OffscreenCanvas(4, 4);
    offscreen.getContext('2d');
    const blobs = [await intake.canvasToBlob(canvas), await intake.canvasToBlob(offscreen, 'image/jpeg')];
    const jpeg = await intake.imgSrcToDataURL(URL.createObjectURL(blobs[0]), 'image/jpeg', undefined, 1);
    canvas.width = 0;
    return {
      types: blobs.map(({ type }) => type),
      jpeg,
      empty: await intake.canvasToBlob(canvas).catch(({ code }) => code),
    };
  });
  expect([types, empty]).toEqual([['image/png', 'image/jpeg'], 'render-failed']);
  const { width, at } = await pixelsOf(Buffer.from(jpeg.replace('data:image/jpeg;base64,', ''), 'base64'));
  expect([width, at(4, 8).map((value) => value > 200), at(28, 8).map((value) => value > 200)]).toEqual([
    32,
    [true, false, false, true],
    [true, true, true, true],
  ]);
});

test('tells CORS from other failures of a URL', async ({ lab, site }) => {
  writeFileSync(join(site.scratch, 'remote.png'), await makePicture(40, 30, { format: 'png' }));
  const other = await serveFolders({ '/': site.scratch }, (request, response, { searchParams }) => {
    if (searchParams.has('cors')) response.setHeader('access-control-allow-origin', '*');
    if (searchParams.has('cut')) request.socket.destroy();
    return searchParams.has('cut');
  });
  const outcomes = await lab.evaluate(async (url) => {
    const attempts = [
      () => intake.sourceToBlob(`${url}/remote.png?cors`),
      () => intake.sourceToBlob(`${url}/remote.png`),
      () => intake.sourceToBlob(`${url}/remote.png?cut`),
      () => intake.sourceToBlob(`${url}/missing.png?cors`),
      () => intake.sourceToBlob(`${url}/remote.png?cors`, { limits: { maxBytes: 10 } }),
      () => intake.imgSrcToBlob(`${url}/remote.png`),
      () => intake.imgSrcToBlob(`${url}/remote.png?cors`, undefined, 'anonymous'),
    ];
    return Promise.all(
      attempts.map((attempt) =>
        attempt().then(
          ({ type }) => type,
          ({ code }) => code,
        ),
      ),
    );
  }, other.url);
  await other.close();
  expect(outcomes).toEqual([
    'image/png',
    'cors-blocked',
    'fetch-failed',
    'fetch-failed',
    'file-too-large',
    'cors-blocked',
    'image/png',
  ]);
});

test('reads text strictly, in chunks of whole characters', async ({ lab }) => {
  const outcomes = await lab.evaluate(async () => {
    const read = async (bytes, encoding) => {
      const chunks = [];
      try {
        const blob = new Blob([new Uint8Array(bytes)]);
        for await (const chunk of intake.readChunks(blob, 'text', { encoding, chunkSize: 1 }))
          chunks.push(chunk);
        return chunks;
      } catch ({ code }) {
        return code;
      }
    };
    return [
      await read([0x80, 0x93], 'windows-1252'),
      await read([0x93, 0xfa, 0x96, 0x7b], 'shift_jis'),
      await read([0xfe, 0xff, 0xd8, 0x3d, 0xde, 0x00]),
      await read([0x61, 0xf0, 0x9f, 0x98, 0x80]),
      await read([0x61, 0xf0, 0x9f]),
      await read([0x61, 0xe9, 0x61]),
    ];
  });
  expect(outcomes).toEqual([['€', '“'], ['日', '本'], ['😀'], ['a', '😀'], 'invalid-text', 'invalid-text']);
});
