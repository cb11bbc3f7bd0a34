import { makePicture } from '../support/pictures';
import { expect, expectCrop, test } from '../support/rendering';

test('the field previews a turned photo, and gives what its editor frames', async ({
  engine,
  site,
  serve,
}) => {
  const path = serve(await makePicture(1200, 800, { orientation: 6 }));
  await engine.goto(`${site.url}/?case=field`);
  const { preview, frame, url } = await engine.evaluate(async (path) => {
    const until = async (find) => {
      while (!find()) await new Promise((resolve) => setTimeout(resolve, 20));
      return find();
    };
    const one = (selector) => until(() => document.querySelector(selector));
    await until(() => window.app?.field());
    app.aspectRatio.set(1);
    await until(() => app.field().aspectRatio());
    app.field().addFiles([new File([await (await fetch(path)).blob()], 'a.jpg')]);
    const canvas = await one('intake-image-preview:not([aria-busy]) canvas[width="176"]');
    const copy = Object.assign(document.createElement('canvas'), { width: 176, height: 176 });
    copy.getContext('2d').drawImage(canvas, 0, 0);

    (await one('[data-action=edit]')).click();
    const frame = await one('.intake-ready .intake-frame');
    for (const key of ['+', 'ArrowRight', 'ArrowUp'])
      frame.dispatchEvent(new KeyboardEvent('keydown', { key }));
    const [box, whole] = [frame, await one('.intake-stage canvas')].map((it) => it.getBoundingClientRect());
    const [x, y, width] = [box.x - whole.x, box.y - whole.y, box.width].map(
      (it) => (it * 1200) / whole.width,
    );
    (await one('[data-action=done]:enabled')).click();
    const reader = new FileReader();
    reader.readAsDataURL(await until(() => app.changes[1]));
    return {
      preview: copy.toDataURL(),
      frame: { x, y, width, height: width },
      url: await until(() => reader.result),
    };
  }, path);

  const bytes = (url) => Buffer.from(url.split(',')[1], 'base64');
  const size = { width: 1200, height: 800 };
  await expectCrop(bytes(preview), size, { x: 200, y: 0, width: 800, height: 800 });
  expect(frame.width).toBeCloseTo(667, 0);
  await expectCrop(bytes(url), size, frame);
});
