import { IntakeError, ɵmakePngChunk as makePngChunk, ɵmakeFile as makeFile } from 'ngx-image-intake/core';

export interface TestImageOptions {
  /** Default: 640. */
  width?: number;
  /** Default: 480. */
  height?: number;
  /** Default: `test.png`. */
  name?: string;
  /** Pads the file to at least this size, for tests of byte limits. */
  minBytes?: number;
}

const CHUNK_OVERHEAD = 12;

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

/** A zlib stream of zeros, in Deflate's fixed codes. `CompressionStream` is async, and jsdom lacks it. */
function deflateZeros(count: number): number[] {
  const [lastFixedBlock, zero, repeat258, end] = ['110', '00110000', '1100010100000', '0000000'];
  const repeats = Math.floor((count - 1) / 258);
  const bits = lastFixedBlock + zero.repeat(count - repeats * 258) + repeat258.repeat(repeats) + end;
  const bytes = (bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt([...byte].reverse().join(''), 2));
  const adler32 = ((count % 65_521) << 16) | 1;
  return [0x78, 0x01, ...bytes, ...bigEndian(adler32)];
}

/** Makes a real PNG of one colour, at once and with no canvas. */
export function createTestImage(options: TestImageOptions = {}): File {
  const { width = 640, height = 480, name = 'test.png', minBytes = 0 } = options;
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= 65_535)) {
    throw new IntakeError('invalid-options', 'A test image needs whole sides from 1 to 65,535.');
  }
  // One bit a pixel, and every one is the palette's first colour.
  const parts = [
    Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a),
    makePngChunk('IHDR', [...bigEndian(width), ...bigEndian(height), 1, 3, 0, 0, 0]),
    makePngChunk('PLTE', [70, 130, 180]),
    makePngChunk('IDAT', deflateZeros((Math.ceil(width / 8) + 1) * height)),
    makePngChunk('IEND', []),
  ];
  const missing = minBytes - parts.reduce((sum, part) => sum + part.length, 0);
  if (missing > 0)
    parts.splice(-1, 0, makePngChunk('paDd', new Uint8Array(Math.max(0, missing - CHUNK_OVERHEAD))));
  return makeFile(parts, name, { type: 'image/png' });
}
