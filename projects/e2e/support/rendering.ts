import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/run';
import { expect, test as base } from './test';
import { colourAt, distance, pixelsOf } from './pictures';

export const test = base.extend({
  /** Serves bytes, and gives their path. */
  serve: ({ site }, use) =>
    use((bytes, name = 'picture') => {
      const file = `${randomUUID()}-${name}`;
      writeFileSync(join(site.scratch, file), bytes);
      return `/scratch/${file}`;
    }),

  /** Runs `renderImage` in the lab on bytes or a path. Gives the result with its bytes, or `{ error }`. */
  render: ({ lab, serve }, use) =>
    use(async (source, options = {}) => {
      const path = typeof source === 'string' ? source : serve(source);
      const result = await lab.evaluate(
        async ([path, options]) => {
          try {
            const decoders = options.codecs ? [intake.heicDecoder(), intake.tiffDecoder()] : [];
            const { file, ...rest } = await intake.renderImage(await load(path), { ...options, decoders });
            return {
              ...rest,
              name: file.name,
              type: file.type,
              base64: await intake.blobToBase64String(file),
            };
          } catch (error) {
            return { error: { ...error, message: error.message } };
          }
        },
        [path, options],
      );
      return result.error ? result : { ...result, bytes: Buffer.from(result.base64, 'base64') };
    }),
});

/** The address of the shipped worker file, in a browser that `patch` has changed. */
export const shippedWorker = (serve, patch = '') =>
  serve(`${patch};\n${readFileSync(join(root, 'tmp/intake-worker.js'), 'utf8')}`, 'worker.js');

/** A patch that tells `watchWorkers` of each decode by the browser, ahead of the job's answer. */
export const countDecodes = `const count = () => postMessage({ decoded: true });
  const bitmap = createImageBitmap;
  self.createImageBitmap = (source) => (source instanceof Blob && count(), bitmap(source));
  if (self.ImageDecoder) self.ImageDecoder = class extends ImageDecoder { decode() { count(); return super.decode(); } }`;

/** Lists the addresses of the workers that have answered a job as `window.used`, and counts `window.decodes`. */
export const watchWorkers = (lab) =>
  lab.evaluate(() => {
    window.used = [];
    window.decodes = 0;
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener('message', (event) => {
          if (event.data.result) used.push(String(url));
          if (!event.data.decoded) return;
          window.decodes++;
          event.stopImmediatePropagation();
        });
      }
    };
  });

/** Expects an encoded picture to show `crop` of a `makePicture` of the given size. */
export async function expectCrop(bytes, picture, crop = { x: 0, y: 0, ...picture }, tolerance = 5) {
  const { at, width, height } = await pixelsOf(bytes);
  for (const u of [0.03, 0.41, 0.97]) {
    for (const v of [0.03, 0.59, 0.97]) {
      const [x, y] = [Math.floor(u * width) + 0.5, Math.floor(v * height) + 0.5];
      const expected = colourAt(
        (crop.x + (x / width) * crop.width) / picture.width,
        (crop.y + (y / height) * crop.height) / picture.height,
      ).slice(0, 2);
      expect(distance(at(x, y), expected), `at ${u}, ${v}: ${at(x, y)} for ${expected}`).toBeLessThanOrEqual(
        tolerance,
      );
    }
  }
}

/** Peak signal-to-noise ratio of two raw pictures, in dB. */
export function psnr(a, b) {
  expect(a.length).toBe(b.length);
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] - b[at]) ** 2;
  return 10 * Math.log10((255 * 255 * a.length) / sum);
}

/** Raw RGB with seeded detail at several scales, which shows a shift, a blur or a bad filter. */
export function detail(width, height) {
  const data = Buffer.alloc(width * height * 3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const grey =
        45 * Math.sin(x / 7 + Math.sin(y / 31) * 3) +
        35 * Math.sin(y / 5 + x / 53) +
        25 * Math.sin((x * x + y * y) / 900);
      for (const tint of [x / width, y / height, 0.5]) data[at++] = 108 + grey + 40 * tint;
    }
  }
  return [data, { raw: { width, height, channels: 3 } }];
}

export { expect };
