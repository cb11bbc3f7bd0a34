import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';

export interface Photo {
  /** Its file name under `/photos/`. */
  name: string;
  path: string;
  label: string;
  width: number;
  height: number;
}

async function store(folder: string, stem: string, bytes: Buffer): Promise<Photo> {
  const { autoOrient: size, format } = await sharp(bytes).metadata();
  const name = `${stem}.${format === 'jpeg' ? 'jpg' : format}`;
  const path = join(folder, name);
  writeFileSync(path, bytes);
  return { name, path, label: `${Math.round((size.width * size.height) / 1e6)} MP`, ...size };
}

/** The given photo, and the same enlarged twice. */
export async function preparePhotos(path: string, folder: string): Promise<[Photo, Photo]> {
  mkdirSync(folder, { recursive: true });
  const photo = await store(folder, 'photo', readFileSync(path));
  const enlarged = sharp(path)
    .autoOrient()
    .resize(photo.width * 2);
  return [photo, await store(folder, 'enlarged', await enlarged.jpeg({ quality: 90 }).toBuffer())];
}
