import { createHash } from 'node:crypto';
import sharp, { type Sharp } from 'sharp';
import { noise } from './chance';
import { LONGEST_SIDE } from './page-api';

/** Wider than the form's output, so that the field has to decode, scale and encode it. */
const SIZE = { width: 1600, height: 400 };
/** JPEG shifts a flat colour by a few levels. */
const TOLERANCE = 6;

/** Eight stripes, whose colours follow from the name. */
function stripes(name: string): Sharp {
  return sharp(noise(name, 8 * 3), { raw: { width: 8, height: 1, channels: 3 } });
}

export function makeDrawnPicture(name: string): Promise<Buffer> {
  return stripes(name)
    .resize({ ...SIZE, fit: 'fill', kernel: 'nearest' })
    .jpeg({ quality: 95 })
    .toBuffer();
}

/** The SHA-256 of what a server has, if that is this picture at the output's size. Otherwise it matches no file. */
export async function hashIfDrawnRight(name: string, stored: Buffer): Promise<string> {
  const { data, info } = await sharp(stored).raw().toBuffer({ resolveWithObject: true });
  const colours = await stripes(name).raw().toBuffer();
  const isRight = colours.every((level, at) => {
    const x = Math.floor(((Math.floor(at / 3) + 0.5) * info.width) / 8);
    return Math.abs(data[x * info.channels + (at % 3)] - level) <= TOLERANCE;
  });
  return isRight && info.width === LONGEST_SIDE ? createHash('sha256').update(stored).digest('hex') : 'wrong';
}
