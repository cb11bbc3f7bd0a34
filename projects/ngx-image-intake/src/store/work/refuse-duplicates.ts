import { blobToArrayBuffer, type RuleViolation } from 'ngx-image-intake/core';
import type { PictureCheckContext } from './picture-check';

/** Small enough that comparing one does not hold up the page. */
const BLOCK = 1_048_576;

/** For a field's `[checks]`: refuses a file with the same bytes as one that is there, whatever its name. */
export function refuseDuplicates(
  file: File,
  { others, signal }: PictureCheckContext,
): Promise<RuleViolation | null> {
  return findDuplicate(file, others, signal);
}

export async function findDuplicate(
  file: File,
  others: readonly Blob[],
  signal: AbortSignal,
): Promise<RuleViolation | null> {
  for (const other of others) {
    if (await sameBytes(file, other, signal)) {
      return {
        rule: 'duplicate',
        limit: 1,
        actual: 2,
        message: 'This picture is here already.',
        key: 'rule.duplicate',
      };
    }
  }
  return null;
}

async function sameBytes(file: Blob, other: Blob, signal: AbortSignal): Promise<boolean> {
  if (file.size !== other.size) return false;
  for (let start = 0; start < file.size; start += BLOCK) {
    signal.throwIfAborted();
    const read = async (blob: Blob): Promise<Uint8Array> =>
      new Uint8Array(await blobToArrayBuffer(blob.slice(start, start + BLOCK)));
    // An earlier pick that has gone from the disk says nothing against this one.
    const [ours, theirs] = await Promise.all([read(file), read(other).catch(() => null)]);
    if (!theirs || ours.some((byte, at) => byte !== theirs[at])) return false;
  }
  return true;
}
