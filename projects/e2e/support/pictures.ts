import sharp from 'sharp';

/** The colour of the test picture at a point of the upright picture, given as fractions of its size. */
export function colourAt(x, y) {
  return [Math.round(255 * x), Math.round(255 * y), (Math.floor(x * 4) + Math.floor(y * 4)) % 2 ? 200 : 40];
}

/** How to store an upright picture so that an EXIF orientation turns it back. sharp mirrors before it turns. */
const stored = {
  1: [false, 0],
  2: [true, 0],
  3: [false, 180],
  4: [true, 180],
  5: [true, 270],
  6: [false, 270],
  7: [true, 90],
  8: [false, 90],
};

/** A picture in which each pixel tells where it is: red grows to the right, green downwards, and blue is a chequer. */
export async function makePicture(
  width,
  height,
  { format = 'jpeg', orientation = 1, exif = undefined } = {},
) {
  const data = Buffer.alloc(width * height * 3);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 3) data.set(colourAt((x + 0.5) / width, (y + 0.5) / height), at);
  }
  const [mirror, turn] = stored[orientation];
  let picture = sharp(data, { raw: { width, height, channels: 3 } })
    .flop(mirror)
    .rotate(turn);
  if (orientation !== 1) picture = picture.withMetadata({ orientation });
  if (exif) picture = picture.withExifMerge(exif);
  return picture.toFormat(format, format === 'png' ? {} : { quality: 95 }).toBuffer();
}

/** A generated picture in the form that Playwright's `setInputFiles` takes. */
export async function makeFile(name, width, height, options = {}) {
  return {
    name,
    mimeType: `image/${options.format ?? 'jpeg'}`,
    buffer: await makePicture(width, height, options),
  };
}

/** Decodes with libvips, as stored: an orientation tag is not applied. */
export async function pixelsOf(bytes) {
  const { data, info } = await sharp(bytes)
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(start, start + 4)];
  };
  return { data, width, height, at };
}

/** The greatest difference in any channel that `expected` names. */
export function distance(actual, expected) {
  return Math.max(...expected.map((value, channel) => Math.abs(value - actual[channel])));
}
