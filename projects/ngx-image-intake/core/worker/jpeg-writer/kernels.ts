/** The JPEG encoder's inner loops. They share a module with the decoder's, and follow the same rules. */
export interface WriterKernels {
  /** A row of RGBA pixels to floats. `count` is a multiple of 8. */
  toLuma(from: number, count: number, to: number): void;
  toChroma(from: number, count: number, blue: number, red: number): void;
  /** Gives one sample for each square of four pixels, of which each row has `count`. */
  toHalfChroma(upper: number, lower: number, count: number, blue: number, red: number): void;
  /** Turns eight rows of floats, `stride` bytes apart, into `count` quantised blocks. */
  quantiseRow(samples: number, stride: number, count: number, quantiser: number, blocks: number): void;
  /**
   * Lists the symbols of a row of coded units as tokens of four bytes, counts them, and gives the tokens' end.
   * `blocks` has `side` rows of Y, one of Cb and one of Cr. The three `lastMeans` go on from row to row.
   */
  listUnits(
    blocks: number,
    units: number,
    side: number,
    lastMeans: number,
    counts: number,
    to: number,
  ): number;
  /** Writes tokens with the `codes` of their symbols, and gives the end of the bytes. */
  writeTokens(from: number, end: number, codes: number, to: number): number;
}
