// A pick, its editor and Done each open the same file. The pixels of the last file that needed one of the app's
// decoders, which are slow, stay in their worker for a while, so that it is decoded once.
import type { FormatDecoder } from './format-decoder';
import { evict, type PooledPicture } from './worker-pool';

/** Long enough to crop a picture. */
const KEPT_MS = 60_000;

interface SlowPicture {
  blob: Blob;
  decoder: FormatDecoder;
  picture: PooledPicture;
  users: Set<object>;
  timer?: ReturnType<typeof setTimeout>;
}

let last: SlowPicture | undefined;

function forgetLast(): void {
  clearTimeout(last?.timer);
  if (last && !last.users.size) evict(last.picture);
  last = undefined;
}

/** The picture under which a worker has this file's pixels, if it is the last slow one. */
export function joinSlowPicture(
  blob: Blob,
  decoder: FormatDecoder | undefined,
  user: object,
): PooledPicture | undefined {
  if (last?.blob !== blob || last.decoder !== decoder) return undefined;
  clearTimeout(last.timer);
  last.users.add(user);
  return last.picture;
}

export function keepSlowPicture(
  blob: Blob,
  decoder: FormatDecoder,
  picture: PooledPicture,
  user: object,
): void {
  if (last?.picture === picture) return;
  forgetLast();
  last = { blob, decoder, picture, users: new Set([user]) };
}

/** Frees a picture's pixels: now, or after a while if they are those of the last slow one. */
export function releasePicture(picture: PooledPicture, user: object): void {
  if (last?.picture !== picture) return evict(picture);
  if (last.users.delete(user) && !last.users.size) last.timer = setTimeout(forgetLast, KEPT_MS);
}
