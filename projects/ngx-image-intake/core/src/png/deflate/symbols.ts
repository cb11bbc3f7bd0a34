import { LONGEST_MATCH, SHORTEST_MATCH } from './find-matches';

// How Deflate writes a match: RFC 1951, 3.2.5. A symbol names a range, and extra bits the place within it.

export const END_OF_BLOCK = 256;
export const LITERAL_AND_LENGTH_SYMBOLS = 286;
export const DISTANCE_SYMBOLS = 30;

/** A literal, with a length of 1 and a distance of 0, or a match. */
export interface Step {
  length: number;
  distance: number;
}

export function lengthBits(length: number): number {
  return length === LONGEST_MATCH ? 0 : Math.max(0, 29 - Math.clz32(length - SHORTEST_MATCH));
}

export function lengthSymbol(length: number): number {
  const bits = lengthBits(length);
  return length === LONGEST_MATCH ? 285 : 257 + 4 * bits + ((length - SHORTEST_MATCH) >> bits);
}

export function distanceBits(distance: number): number {
  return Math.max(0, 30 - Math.clz32(distance - 1));
}

export function distanceSymbol(distance: number): number {
  const bits = distanceBits(distance);
  return 2 * bits + ((distance - 1) >> bits);
}

/** How often each symbol occurs in a block. */
export interface Counts {
  literalsAndLengths: number[];
  distances: number[];
}

export function countSymbols(bytes: Uint8Array, steps: Step[]): Counts {
  const literalsAndLengths = Array<number>(LITERAL_AND_LENGTH_SYMBOLS).fill(0);
  const distances = Array<number>(DISTANCE_SYMBOLS).fill(0);
  let at = 0;
  for (const { length, distance } of steps) {
    literalsAndLengths[distance ? lengthSymbol(length) : bytes[at]]++;
    if (distance) distances[distanceSymbol(distance)]++;
    at += length;
  }
  literalsAndLengths[END_OF_BLOCK] = 1;
  return { literalsAndLengths, distances };
}
