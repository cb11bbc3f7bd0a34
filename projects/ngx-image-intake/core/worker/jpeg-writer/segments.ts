// The markers of a baseline JPEG: ITU-T T.81, annex B.
import type { Size } from '../../src/crop/image-edit';

const JFIF = [0x4a, 0x46, 0x49, 0x46, 0, 1, 1, 0, 0, 1, 0, 1, 0, 0];
const [APP0, DQT, SOF0, DHT, SOS] = [0xe0, 0xdb, 0xc0, 0xc4, 0xda];
const START_OF_IMAGE = [0xff, 0xd8];
export const END_OF_IMAGE = [0xff, 0xd9];

function twoBytes(number: number): number[] {
  return [number >> 8, number & 255];
}

function segment(marker: number, body: number[]): number[] {
  return [0xff, marker, ...twoBytes(body.length + 2), ...body];
}

/**
 * All that precedes the coded data. A unit has `side` × `side` blocks of Y. `steps` are those of Y, Cb and Cr,
 * and `codes` are the Huffman tables for DC and AC, first of brightness and then of colour.
 */
export function fileHead(
  { width, height }: Size,
  side: number,
  steps: number[][],
  codes: number[][],
): number[] {
  const components = [1, 0x11 * side, 0, 2, 0x11, 1, 3, 0x11, 2];
  return [
    ...START_OF_IMAGE,
    ...segment(APP0, JFIF),
    ...segment(
      DQT,
      steps.flatMap((table, n) => [n, ...table]),
    ),
    ...segment(SOF0, [8, ...twoBytes(height), ...twoBytes(width), 3, ...components]),
    ...segment(
      DHT,
      [0x00, 0x10, 0x01, 0x11].flatMap((name, n) => [name, ...codes[n]]),
    ),
    ...segment(SOS, [3, 1, 0x00, 2, 0x11, 3, 0x11, 0, 63, 0]),
  ];
}
