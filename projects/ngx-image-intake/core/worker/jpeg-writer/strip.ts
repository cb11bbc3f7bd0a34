import type { Arena } from '../jpeg/kernels';
import type { Quantiser } from './quantiser';

/** The size of the kernels' quantised block. */
const BLOCK_BYTES = 144;

/** The samples of one component, as floats, and how many blocks they make across and down. */
interface Plane {
  samples: number;
  stride: number;
  columns: number;
  rows: number;
  quantiser: number;
}

/** One row of coded units, each of which has `side` × `side` blocks of brightness and one of each colour. */
export class Strip {
  readonly mostTokenBytes: number;
  private readonly units: number;
  private readonly planes: Plane[];
  private readonly blocks: number;
  private readonly lastMeans: number;

  constructor(
    private readonly arena: Arena,
    width: number,
    private readonly side: number,
    quantisers: Quantiser[],
  ) {
    this.units = Math.ceil(width / (8 * side));
    this.planes = quantisers.map(({ record }, n) => {
      const rows = n ? 1 : side;
      const columns = rows * this.units;
      // Rows that lie a power of two apart would share a few lines of the processor's cache.
      const stride = 32 * (columns | 2);
      return {
        samples: arena.reserve(8 * rows * stride),
        stride,
        columns,
        rows,
        quantiser: arena.store(record),
      };
    });
    const count = this.units * (side * side + 2);
    this.blocks = arena.reserve(count * BLOCK_BYTES);
    // A block never has more symbols than coefficients.
    this.mostTokenBytes = count * 64 * 4;
    this.lastMeans = arena.store(new Int32Array(3));
  }

  /** Makes its blocks from the rows of RGBA at these addresses. */
  quantise(rowAt: (row: number) => number): void {
    const { kernels } = this.arena;
    const [luma, blue, red] = this.planes;
    const count = 8 * luma.columns;
    for (let row = 0; row < 8 * this.side; row++)
      kernels.toLuma(rowAt(row), count, luma.samples + row * luma.stride);
    for (let row = 0; row < 8; row++) {
      const [toBlue, toRed] = [blue.samples + row * blue.stride, red.samples + row * red.stride];
      if (this.side === 1) kernels.toChroma(rowAt(row), count, toBlue, toRed);
      else kernels.toHalfChroma(rowAt(2 * row), rowAt(2 * row + 1), count, toBlue, toRed);
    }
    let to = this.blocks;
    for (const { samples, stride, columns, rows, quantiser } of this.planes) {
      for (let row = 0; row < rows; row++, to += columns * BLOCK_BYTES)
        kernels.quantiseRow(samples + 8 * row * stride, stride, columns, quantiser, to);
    }
  }

  /** Writes its blocks as tokens, adds their symbols to the `counts`, and gives the tokens' end. */
  list(counts: number, to: number): number {
    return this.arena.kernels.listUnits(this.blocks, this.units, this.side, this.lastMeans, counts, to);
  }
}
