import type { Pause } from '../pacer';
import { LONGEST_MATCH, type Matches, SHORTEST_MATCH } from './find-matches';
import { type Counts, type Step, distanceBits, distanceSymbol, lengthBits, lengthSymbol } from './symbols';

/** Longer matches are tried only whole. To cut one short is much the same as to enter the next one late. */
const LONGEST_CUT = 16;

/** The literals and matches that spell the bytes from `start` on in the fewest bits, if symbols occur as counted. */
export async function cheapestSteps(
  bytes: Uint8Array,
  start: number,
  { firsts, lengths, distances }: Matches,
  counts: Counts,
  pause: Pause,
): Promise<Step[]> {
  const symbolCosts = costsOf(counts.literalsAndLengths);
  const distanceCosts = costsOf(counts.distances);
  const lengthCosts = Float32Array.from({ length: LONGEST_MATCH + 1 }, (_, length) =>
    length < SHORTEST_MATCH ? Infinity : symbolCosts[lengthSymbol(length)] + lengthBits(length),
  );
  // For each place, the cost of all that follows it, and the first step of that way.
  const costs = new Float32Array(bytes.length + 1);
  const stepLengths = new Uint16Array(bytes.length).fill(1);
  const stepDistances = new Uint16Array(bytes.length);

  function choose(at: number): void {
    let least = symbolCosts[bytes[at]] + costs[at + 1];
    let length = SHORTEST_MATCH;
    for (let match = firsts[at]; match < firsts[at + 1]; match++) {
      const distance = distances[match];
      const distanceCost = distanceCosts[distanceSymbol(distance)] + distanceBits(distance);
      for (const whole = lengths[match]; length <= whole; length++) {
        if (length > LONGEST_CUT || whole === LONGEST_MATCH) length = whole;
        const cost = distanceCost + lengthCosts[length] + costs[at + length];
        if (cost >= least) continue;
        least = cost;
        stepLengths[at] = length;
        stepDistances[at] = distance;
      }
    }
    costs[at] = least;
  }

  for (let at = bytes.length; at > start;) {
    for (const end = Math.max(start, at - 4096); at > end;) choose(--at);
    await pause();
  }
  const steps: Step[] = [];
  for (let at = start; at < bytes.length; at += stepLengths[at]) {
    steps.push({ length: stepLengths[at], distance: stepDistances[at] });
  }
  return steps;
}

/** The bits that each symbol would take. One that has not occurred still gets a chance. */
function costsOf(counts: number[]): Float32Array {
  const total = counts.reduce((sum, count) => sum + count + 0.5, 0);
  return Float32Array.from(counts, (count) => Math.max(1, Math.log2(total / (count + 0.5))));
}
