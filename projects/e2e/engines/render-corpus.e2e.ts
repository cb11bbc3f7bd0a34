import sharp from 'sharp';
import { corpusEntries, hasCorpus, noCorpus, readCorpus } from '../../tools/corpus';
import { expect, psnr, test } from '../support/rendering';

test.skip(!hasCorpus, noCorpus);

const background = '#888';
const folders = [...new Set(corpusEntries().map(({ path }) => path.split('/')[0]))];

/** The upright picture by libvips, or null where it cannot decode the file or is no judge of its colours. */
async function byLibvips(path) {
  const bytes = readCorpus(path);
  const meta = await sharp(bytes)
    .metadata()
    .catch(() => null);
  const ignoresGamma = meta?.format === 'png' && bytes.includes('gAMA') && !meta.icc;
  const guessesInks = meta?.space === 'cmyk' && !meta.icc;
  if (!meta || ignoresGamma || guessesInks || /hdr|gainmap|\.svg$/.test(path)) return null;
  return sharp(bytes)
    .autoOrient()
    .png({ compressionLevel: 0 })
    .toBuffer()
    .catch(() => null);
}

/** The picture as this browser shows it in an `<img>`, or null where it shows none. */
async function byBrowser(lab, path, type, width, height) {
  const url = await lab.evaluate(
    async ([path, type, width, height]) => {
      const image = Object.assign(new Image(width, height), {
        src: URL.createObjectURL(await load(path, type)),
      });
      if (await image.decode().catch(() => true)) return null;
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      canvas.getContext('2d').drawImage(image, 0, 0, width, height);
      return canvas.toDataURL();
    },
    [`/corpus/${path}`, type, width, height],
  );
  return url && Buffer.from(url.split(',')[1], 'base64');
}

for (const folder of folders) {
  test(`renders ${folder}/ upright and in the right colours, or names the format and the cure`, async ({
    render,
    lab,
  }) => {
    test.slow();
    for (const { path, format, width, height } of corpusEntries()) {
      if (!path.startsWith(`${folder}/`)) continue;
      // The flip makes every file go through the decoder and the canvas.
      const options = { width: 96, height: 96, fit: 'inside', type: 'image/png', flipX: true, background };
      const result = await render(`/corpus/${path}`, { ...options, codecs: true });
      const shown = () => byBrowser(lab, path, format === 'svg' ? 'image/svg+xml' : '', width, height);
      if (result.error) {
        expect.soft(['avif', 'jxl'], path).toContain(format);
        expect.soft(await shown(), path).toBeNull();
        expect.soft(result.error.code, path).toBe('unsupported-format');
        expect.soft(result.error.message, path).toMatch(/(AVIF|JPEG XL).*JPEG or PNG/);
        continue;
      }
      const scale = Math.min(1, 96 / Math.max(width, height));
      const size = [width, height].map((side) => Math.round(side * scale) || 1);
      expect.soft([result.width, result.height], path).toEqual(size);

      // WebKitGTK's own decoder loses the alpha of this one.
      const misread = lab.name === 'webkit' && path === 'avif/color_grid_alpha_nogrid.avif';
      const reference = (!misread && (await byLibvips(path))) || (await shown());
      if (!reference) {
        // decoders.e2e.ts checks the pixels of these.
        expect.soft(['heic', 'tiff'], path).toContain(format);
        continue;
      }
      const flat = (picture) => picture.flatten({ background }).toColourspace('srgb').raw().toBuffer();
      const expected = await flat(
        sharp(reference)
          .resize(...size, { fit: 'fill' })
          .flop(),
      );
      // Chromium tone-maps an HDR bitmap, and clips the same picture in an `<img>`.
      const least = lab.name === 'chromium' && path.includes('_hdr_') ? 20 : 30;
      expect.soft(psnr(await flat(sharp(result.bytes)), expected), path).toBeGreaterThan(least);
    }
  });
}
