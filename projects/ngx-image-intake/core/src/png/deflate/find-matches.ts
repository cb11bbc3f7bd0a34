import type { Pause } from '../pacer';

export const WINDOW = 1 << 15;
export const SHORTEST_MATCH = 3;
export const LONGEST_MATCH = 258;
const DEEPEST_SEARCH = 256;
const NONE = -WINDOW;

/** For each place, the earlier runs that it repeats: each one longer than the last. */
export interface Matches {
  /** The matches of place `n` are those from `firsts[n]` up to `firsts[n + 1]`. */
  firsts: Uint32Array;
  lengths: number[];
  distances: number[];
}

/** Finds the matches of the bytes from `start` on. Those before it are only there to be matched. */
export async function findMatches(bytes: Uint8Array, start: number, pause: Pause): Promise<Matches> {
  const tree = new MatchTree(bytes);
  const matches: Matches = { firsts: new Uint32Array(bytes.length + 1), lengths: [], distances: [] };
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(at + 256, bytes.length); at < end; at++) {
      tree.insert(at, at < start ? undefined : matches);
      matches.firsts[at + 1] = matches.lengths.length;
    }
    await pause();
  }
  return matches;
}

/**
 * The window's places, sorted by the bytes that follow them, in a binary tree for each hash of the first three.
 * A new place becomes the root, and the path that splits the tree around it passes its best matches.
 */
class MatchTree {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #roots = new Int32Array(1 << 16).fill(NONE);
  /** For each place in the window, its lesser child and then its greater one. */
  readonly #children = new Int32Array(2 * WINDOW);
  /** The last place's longest match. All but its first byte match here too, and need no comparing. */
  #lastDistance = 0;
  #lastLength = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  insert(at: number, found: Matches | undefined): void {
    const bytes = this.#bytes;
    const children = this.#children;
    const most = Math.min(LONGEST_MATCH, bytes.length - at);
    if (most < SHORTEST_MATCH) return;
    const hash = Math.imul((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2], 0x9e3779b1) >>> 16;
    let other = this.#roots[hash];
    this.#roots[hash] = at;

    const knownPlace = at - this.#lastDistance;
    const knownLength = this.#lastLength - 1;
    this.#lastLength = SHORTEST_MATCH - 1;
    this.#lastDistance = 0;
    // Where the next lesser and greater places are to be linked, and how far all between the two agree.
    let lesserSlot = 2 * (at & (WINDOW - 1));
    let greaterSlot = lesserSlot + 1;
    let lesserLength = 0;
    let greaterLength = 0;
    for (let depth = 0; depth < DEEPEST_SEARCH && at - other < WINDOW; depth++) {
      const agreed = Math.max(Math.min(lesserLength, greaterLength), other === knownPlace ? knownLength : 0);
      const length = this.#commonLength(at, other, agreed, most);
      if (length > this.#lastLength) {
        this.#lastLength = length;
        this.#lastDistance = at - other;
        found?.lengths.push(length);
        found?.distances.push(at - other);
      }
      const slot = 2 * (other & (WINDOW - 1));
      if (length === most) {
        // The two are alike, so the new place takes over the old one's children.
        children[lesserSlot] = children[slot];
        children[greaterSlot] = children[slot + 1];
        return;
      }
      if (bytes[other + length] < bytes[at + length]) {
        children[lesserSlot] = other;
        lesserSlot = slot + 1;
        lesserLength = length;
        other = children[lesserSlot];
      } else {
        children[greaterSlot] = other;
        greaterSlot = slot;
        greaterLength = length;
        other = children[greaterSlot];
      }
    }
    children[lesserSlot] = children[greaterSlot] = NONE;
  }

  #commonLength(at: number, other: number, length: number, most: number): number {
    const view = this.#view;
    while (length + 4 <= most && view.getInt32(at + length, true) === view.getInt32(other + length, true))
      length += 4;
    while (length < most && this.#bytes[at + length] === this.#bytes[other + length]) length++;
    return length;
  }
}
