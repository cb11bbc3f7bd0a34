// JPEGs of two megapixels and more, which the engine decodes itself.
import sharp from 'sharp';
import { makePicture } from '../support/pictures';
import {
  countDecodes,
  detail,
  expect,
  expectCrop,
  psnr,
  shippedWorker,
  test,
  watchWorkers,
} from '../support/rendering';

const size = { width: 1803, height: 1201 };
const crop = { x: 301, y: 99, width: 1000, height: 800 };
const area = { left: crop.x, top: crop.y, width: crop.width, height: crop.height };
const rgb = (bytes) => sharp(bytes).removeAlpha().raw().toBuffer();
const photo = sharp(...detail(size.width, size.height));

test('turns every orientation once, without the browser’s decoder', async ({ render, serve, lab }) => {
  await watchWorkers(lab);
  const workerUrl = shippedWorker(serve, countDecodes);
  for (let orientation = 1; orientation <= 8; orientation++) {
    const picture = await makePicture(size.width, size.height, { orientation });
    await expectCrop((await render(picture, { crop, width: 70 * orientation, workerUrl })).bytes, size, crop);
  }
  expect(await lab.evaluate(() => decodes)).toBe(0);
});

test('draws what the browser’s decoder draws: padded, round, tilted and in Display P3', async ({
  render,
  serve,
}) => {
  const path = serve(await photo.clone().withIccProfile('p3').jpeg({ quality: 92 }).toBuffer());
  const jobs = [
    { crop, width: 300, height: 300, fit: 'contain', background: 'lime', rotate: 180 },
    { width: 300, height: 300, shape: 'circle', type: 'image/jpeg' },
    { crop, width: 400, rotate: 11, flipX: true },
    { width: 400, rotate: -30, background: 'red' },
    { crop: { ...crop, width: 300, height: 200 } },
  ];
  const progressive = serve(
    await photo.clone().withIccProfile('p3').jpeg({ quality: 92, progressive: true }).toBuffer(),
  );
  for (const job of jobs) {
    const own = await render(path, { type: 'image/png', ...job });
    const browsers = await render(progressive, { type: 'image/png', ...job });
    expect
      .soft(psnr(await rgb(own.bytes), await rgb(browsers.bytes)), JSON.stringify(job))
      .toBeGreaterThan(33);
  }
});

test('leaves a damaged scan to the browser, and needs no WebAssembly', async ({ render, serve, lab }) => {
  await watchWorkers(lab);
  const picture = await makePicture(size.width, size.height);
  const top = { x: 0, y: 0, width: size.width, height: 100 };
  const cut = Buffer.concat([picture.subarray(0, picture.length - 2000), Buffer.from([0xff, 0xd9])]);
  const { error } = await render(cut, { width: 300, workerUrl: shippedWorker(serve, countDecodes) });
  expect([undefined, 'corrupt-image']).toContain(error?.code);
  expect(await lab.evaluate(() => decodes)).toBeGreaterThan(0);

  await lab.open();
  const workerUrl = shippedWorker(serve, 'delete self.WebAssembly');
  await expectCrop((await render(picture, { crop: top, width: 600, workerUrl })).bytes, size, top);
});

test('an open picture serves later jobs from the samples that it kept, also after an abort', async ({
  serve,
  lab,
}) => {
  await watchWorkers(lab);
  const input = await photo.clone().jpeg({ quality: 92 }).toBuffer();
  const countReads = `const { slice } = Blob.prototype;
    Blob.prototype.slice = function (from, to) { if (!from) postMessage({ decoded: true }); return slice.call(this, from, to); }`;
  const [reads, base64] = await lab.evaluate(
    async ([path, workerUrl, crop]) => {
      const image = await intake.openImage(await load(path), { workerUrl });
      await image.render({ crop: { ...crop, y: 0, height: 50 }, width: 900 });
      const controller = new AbortController();
      const aborted = image.render({ width: 1700, signal: controller.signal }).catch(() => null);
      setTimeout(() => controller.abort(), 5);
      await aborted;
      const { file } = await image.render({ crop, width: 250, type: 'image/png' });
      return [decodes, await intake.blobToBase64String(file)];
    },
    [serve(input), shippedWorker(serve, countReads), crop],
  );
  expect(reads).toBe(1);
  const reference = await sharp(input).extract(area).resize(250).raw().toBuffer();
  expect(psnr(await rgb(Buffer.from(base64, 'base64')), reference)).toBeGreaterThan(44);
});

test('the browser reads the engine’s JPEGs as libjpeg-turbo does, at odd sizes and extreme qualities', async ({
  serve,
  lab,
}) => {
  const sizes = [
    [1, 1],
    [7, 9],
    [17, 15],
    [33, 47],
    [1, 130],
    [131, 1],
    [250, 161],
  ];
  const jobs = sizes.flatMap(([width, height]) =>
    [0, 0.85, 0.9, 1].map((quality) => ({ width, height, quality })),
  );
  const results = await lab.evaluate(
    async ([path, jobs]) => {
      const image = await intake.openImage(await load(path));
      const results = [];
      for (const job of jobs) {
        const { file } = await image.render({ ...job, type: 'image/jpeg' });
        const context = new OffscreenCanvas(job.width, job.height).getContext('2d');
        context.drawImage(await createImageBitmap(file), 0, 0);
        results.push(
          await Promise.all(
            [file, await context.canvas.convertToBlob()].map((blob) => intake.blobToBase64String(blob)),
          ),
        );
      }
      return results;
    },
    [
      serve(
        await sharp(...detail(500, 400))
          .png()
          .toBuffer(),
      ),
      jobs,
    ],
  );
  for (const [n, files] of results.entries()) {
    const [jpeg, shown] = files.map((base64) => Buffer.from(base64, 'base64'));
    // A canvas writes two quantisation tables, and the engine three in one segment.
    expect(jpeg.includes(Buffer.from([0xff, 0xdb, 0, 2 + 3 * 65]))).toBe(true);
    expect.soft(psnr(await rgb(jpeg), await rgb(shown)), JSON.stringify(jobs[n])).toBeGreaterThan(45);
  }
});
