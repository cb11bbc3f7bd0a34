import type { Part } from '../inspect/header';
import type { BlobReader } from '../read/blob-reader';
import { joinBytes, littleEndian, splitBytes } from './bytes';
import { MAX_PROFILE_SIZE, cleanProfile } from './icc-profile';
import { profileSegments, readJpegProfile } from './jpeg-profile';
import { bytesOf } from './orientation-exif';
import { makePngChunk } from './png-chunk';
import { deflate, inflate } from './zlib';

// Each function gives a file's colour profile, cleaned, in its format's wrapping. A damaged one gives no bytes.

export async function cleanJpegProfile(reader: BlobReader): Promise<ArrayLike<number>> {
  const profile = cleanProfile(await readJpegProfile(reader));
  return profile ? profileSegments(profile) : [];
}

/** The chunk has a name of its own for the profile, which goes too. */
export async function cleanPngProfile(reader: BlobReader, chunk: Part): Promise<ArrayLike<number>> {
  const content = await contentOf(reader, { ...chunk, end: chunk.end - 4 });
  const deflated = content.subarray(content.indexOf(0) + 2);
  const profile = await inflateProfile(deflated).then(cleanProfile, () => undefined);
  return profile ? makePngChunk('iCCP', joinBytes([bytesOf('ICC profile\0\0'), await deflate(profile)])) : [];
}

/** Like libpng, it reads as far as the profile's stated size, and so forgives what is wrong after that. */
async function inflateProfile(deflated: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const size = new DataView((await inflate(deflated, 4)).buffer).getUint32(0);
  return inflate(deflated, Math.min(size, MAX_PROFILE_SIZE));
}

export async function cleanWebpProfile(reader: BlobReader, chunk: Part): Promise<ArrayLike<number>> {
  const profile = cleanProfile(await contentOf(reader, chunk));
  // A profile's size is a multiple of four, so the chunk needs no padding.
  return profile ? joinBytes([bytesOf('ICCP'), littleEndian(profile.length), profile]) : [];
}

export async function cleanGifProfile(reader: BlobReader, block: Part<number>): Promise<ArrayLike<number>> {
  const content = await contentOf(reader, block);
  const pieces: Uint8Array[] = [];
  for (let at = 0; content[at]; at += content[at] + 1)
    pieces.push(content.subarray(at + 1, at + 1 + content[at]));
  // The first piece is the block's label.
  const profile = cleanProfile(joinBytes(pieces.slice(1)));
  if (!profile) return [];
  const blocks = splitBytes(profile, 255).flatMap((piece) => [[piece.length], piece]);
  return joinBytes([bytesOf('!\xff\x0bICCRGBG1012'), ...blocks, [0]]);
}

function contentOf(reader: BlobReader, { body, end }: Part<unknown>): Promise<Uint8Array<ArrayBuffer>> {
  return reader.read(body, Math.min(end - body, MAX_PROFILE_SIZE));
}
