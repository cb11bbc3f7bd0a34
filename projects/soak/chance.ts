import { createHash } from 'node:crypto';

/** The same bytes for the same name. */
export function noise(name: string, length: number): Buffer {
  return createHash('shake128', { outputLength: length }).update(name).digest();
}

/** Gives numbers from 0 up to 1, the same ones for the same name. */
export function chance(name: string): () => number {
  let turn = 0;
  return () => noise(`${name} ${turn++}`, 4).readUInt32BE() / 2 ** 32;
}
