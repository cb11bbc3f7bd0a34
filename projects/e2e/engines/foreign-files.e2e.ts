import { createServer } from 'node:http';
import { makePicture } from '../support/pictures';
import { expect, test } from '../support/test';

test('opens a picture that a bucket gave to an <img> without CORS headers before', async ({ lab }) => {
  const picture = await makePicture(40, 30, { format: 'png' });
  // As S3: the header only for a request with an Origin, and no Vary without one.
  const bucket = createServer(({ headers }, response) => {
    if (headers.origin) response.setHeader('access-control-allow-origin', '*');
    response.writeHead(200, { 'content-type': 'image/png', 'cache-control': 'max-age=3600' }).end(picture);
  });
  await new Promise((resolve) => bucket.listen(0, '127.0.0.1', resolve));
  try {
    const results = await lab.evaluate(async (origin) => {
      const shown = async (name) => {
        const image = Object.assign(new Image(), { src: `${origin}/${name}` });
        await image.decode();
        return image.src;
      };
      const file = await intake.sourceToBlob(await shown('Gr%C3%BCner%20Baum.png?v=1'));
      const drawn = await intake.imgSrcToBlob(await shown('b.png'), 'image/png', 'anonymous');
      return [file.name, file.size, (await intake.inspectImage(drawn)).width];
    }, `http://127.0.0.1:${bucket.address().port}`);
    expect(results).toEqual(['Grüner Baum.png', picture.length, 40]);
  } finally {
    bucket.close().closeAllConnections();
  }
});

for (const replaced of [
  ['File', 'FileReader'],
  ['File', 'FileReader', 'Blob'],
]) {
  test(`makes real files after ${replaced.join(', ')} were replaced`, async ({ lab }) => {
    const sent = await lab.evaluate(async (replaced) => {
      for (const name of replaced) window[name] = class {};
      const form = new FormData();
      form.append('file', intake.dataURLToFile('data:text/plain,abc', 'a.txt'));
      const file = form.get('file');
      return [file.name, await intake.readBlob(file, 'text'), await new Response(file).text()];
    }, replaced);
    expect(sent).toEqual(['a.txt', 'abc', 'abc']);
  });
}

test("takes another frame's file as it is", async ({ lab }) => {
  const isSame = await lab.evaluate(async () => {
    const { contentWindow } = document.body.appendChild(document.createElement('iframe'));
    const file = new contentWindow.File(['abc'], 'a.txt');
    return (await intake.takeFiles([file])).files[0] === file;
  });
  expect(isSame).toBe(true);
});
