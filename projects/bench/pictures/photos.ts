import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';

export interface Photo {
  /** Its file name under `/photos/`. */
  name: string;
  path: string;
  label: string;
  format: string;
  width: number;
  height: number;
}

export async function describePhoto(path: string): Promise<Photo> {
  const { autoOrient, format, compression } = await sharp(path, { unlimited: true }).metadata();
  const { width, height } = autoOrient;
  return {
    name: basename(path),
    path,
    label: `${Math.round((width * height) / 1e6)} MP`,
    format: compression === 'hevc' ? 'heic' : format,
    width,
    height,
  };
}

/** Copies a photo to the folder that is served. */
export function storePhoto(path: string, folder: string): Promise<Photo> {
  const copy = join(folder, basename(path));
  mkdirSync(folder, { recursive: true });
  writeFileSync(copy, readFileSync(path));
  return describePhoto(copy);
}

/** A stored photo at twice its width and height. */
export async function enlargePhoto({ path, width }: Photo): Promise<Photo> {
  const target = `${path}-enlarged.jpg`;
  await sharp(path)
    .autoOrient()
    .resize(2 * width)
    .jpeg({ quality: 90 })
    .toFile(target);
  return describePhoto(target);
}
