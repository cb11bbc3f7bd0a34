import { makePngChunk } from '../metadata/png-chunk';
import type { CanvasPng } from './read-rows';

const [GREY, RGB, PALETTE, GREY_ALPHA, RGBA] = [0, 2, 3, 4, 6];
const PALETTE_SIZE = 256;

/** One of the ways in which a PNG stores its pixels. */
export interface PixelFormat {
  colourType: number;
  /** The bits in one sample. */
  depth: number;
  bitsPerPixel: number;
  /** The palette and its transparency, where there are any. */
  chunks: Uint8Array<ArrayBuffer>[];
  /** Writes a canvas's row to `packed` in this format. */
  pack(row: Uint8Array, packed: Uint8Array): void;
}

/** Looks at every row of a picture, and then knows the smallest format that holds it exactly. */
export class ColourCensus {
  readonly #png: CanvasPng;
  /** Counted only until they are too many for a palette. */
  readonly #colours = new Set<number>();
  #isGrey = true;
  #isOpaque = true;

  constructor(png: CanvasPng) {
    this.#png = png;
  }

  add(row: Uint8Array): void {
    const { channels } = this.#png;
    for (let at = 0, last = NaN; at < row.length; at += channels) {
      const colour = colourAt(row, at, channels);
      if (colour === last) continue;
      last = colour;
      if (this.#colours.size <= PALETTE_SIZE) this.#colours.add(colour);
      this.#isGrey &&= row[at] === row[at + 1] && row[at] === row[at + 2];
      this.#isOpaque &&= alphaOf(colour) === 255;
    }
  }

  /** With a `leastDepth` of 8, no two pixels share a byte. */
  smallestFormat(leastDepth: 1 | 8): PixelFormat {
    const { channels } = this.#png;
    const count = this.#colours.size;
    // Plain grey has a byte to a pixel too, and needs no table.
    const isPlainGrey = this.#isGrey && this.#isOpaque;
    if (count <= (isPlainGrey ? 16 : PALETTE_SIZE))
      return paletteFormat([...this.#colours], channels, leastDepth);
    if (isPlainGrey) return directFormat(GREY, [0], channels);
    if (this.#isGrey) return directFormat(GREY_ALPHA, [0, 3], channels);
    return this.#isOpaque
      ? directFormat(RGB, [0, 1, 2], channels)
      : directFormat(RGBA, [0, 1, 2, 3], channels);
  }
}

/** A pixel as one number: from the highest byte, alpha, red, green and blue. */
function colourAt(row: Uint8Array, at: number, channels: number): number {
  return ((channels === 4 ? row[at + 3] : 255) << 24) | (row[at] << 16) | (row[at + 1] << 8) | row[at + 2];
}

function alphaOf(colour: number): number {
  return colour >>> 24;
}

/** Stores the channels whose numbers are in `kept`. */
function directFormat(colourType: number, kept: number[], channels: number): PixelFormat {
  const pack: PixelFormat['pack'] = (row, packed) =>
    kept.forEach((channel, place) => {
      for (let from = channel, to = place; from < row.length; from += channels, to += kept.length) {
        packed[to] = row[from];
      }
    });
  return { colourType, depth: 8, bitsPerPixel: 8 * kept.length, chunks: [], pack };
}

function paletteFormat(colours: number[], channels: number, leastDepth: number): PixelFormat {
  // Transparency is listed only up to the last colour that has any. Like colours as neighbours help the filters.
  const brightness = (colour: number): number => rgbOf(colour).reduce((sum, value) => sum + value);
  colours.sort((a, b) => alphaOf(a) - alphaOf(b) || brightness(a) - brightness(b));
  const indexes = new Map(colours.map((colour, index) => [colour, index]));
  const depth = [1, 2, 4].find((bits) => bits >= leastDepth && colours.length <= 1 << bits) ?? 8;
  const alphas = colours.map(alphaOf).filter((alpha) => alpha < 255);
  const chunks = [makePngChunk('PLTE', colours.flatMap(rgbOf))];
  if (alphas.length) chunks.push(makePngChunk('tRNS', alphas));

  const pack: PixelFormat['pack'] = (row, packed) => {
    packed.fill(0);
    for (let at = 0, bit = 0, last = NaN, index = 0; at < row.length; at += channels, bit += depth) {
      const colour = colourAt(row, at, channels);
      if (colour !== last) index = indexes.get(colour) ?? 0;
      last = colour;
      packed[bit >> 3] |= index << (8 - depth - (bit & 7));
    }
  };
  return { colourType: PALETTE, depth, bitsPerPixel: depth, chunks, pack };
}

function rgbOf(colour: number): number[] {
  return [(colour >> 16) & 255, (colour >> 8) & 255, colour & 255];
}
