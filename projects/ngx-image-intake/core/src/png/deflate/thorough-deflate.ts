import { bigEndian, joinBytes } from '../../metadata/bytes';
import type { Pause } from '../pacer';
import { BlockWriter } from './block-writer';
import { cheapestSteps } from './cheapest-steps';
import { WINDOW, findMatches } from './find-matches';
import { countSymbols } from './symbols';

const BLOCK_SIZE = 1 << 17;
/** Deflate with the largest window, at the highest level. */
const ZLIB_HEADER = [0x78, 0xda];
const ADLER_MODULUS = 65_521;

/**
 * Like `CompressionStream('deflate')`, which has no setting for effort. This weighs every match by its cost in
 * bits, which takes several times as long and saves about a tenth on a screenshot. docs/architecture.md compares
 * it with libraries.
 */
export function thoroughDeflate(pause: Pause): TransformStream<Uint8Array, Uint8Array> {
  const writer = new BlockWriter();
  let history = new Uint8Array(0);
  let waiting: Uint8Array[] = [];
  let counts = countSymbols(history, []);
  let checksum = 1;

  async function block(isLast: boolean): Promise<Uint8Array> {
    const bytes = joinBytes([history, ...waiting]);
    const start = history.length;
    const fresh = bytes.subarray(start);
    [history, waiting] = [bytes.slice(-WINDOW), []];
    checksum = adler32(fresh, checksum);

    // The costs depend on the choice of steps, and the choice on the costs. The last block's are a first guess.
    const matches = await findMatches(bytes, start, pause);
    counts = countSymbols(fresh, await cheapestSteps(bytes, start, matches, counts, pause));
    const steps = await cheapestSteps(bytes, start, matches, counts, pause);
    await pause();
    return writer.write(fresh, steps, isLast);
  }

  return new TransformStream({
    start: (output) => output.enqueue(new Uint8Array(ZLIB_HEADER)),
    transform: async (piece, output) => {
      waiting.push(piece);
      if (waiting.reduce((sum, { length }) => sum + length, 0) >= BLOCK_SIZE)
        output.enqueue(await block(false));
    },
    flush: async (output) => {
      output.enqueue(await block(true));
      output.enqueue(new Uint8Array(bigEndian(checksum)));
    },
  });
}

/** Carries on the checksum of RFC 1950. */
function adler32(bytes: Uint8Array, checksum: number): number {
  let low = checksum & 0xffff;
  let high = checksum >>> 16;
  for (const byte of bytes) {
    low = (low + byte) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return (high << 16) | low;
}
