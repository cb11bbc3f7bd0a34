// The segments before a JPEG's scan: ITU-T T.81, annex B.
import type { Size } from '../../src/crop/image-edit';
import { joinBytes } from '../../src/metadata/bytes';

export interface Component {
  /** How many of its blocks a coded unit has in each direction. */
  across: number;
  down: number;
  /** In zigzag order. */
  quantisation: number[];
  /** The number of codes of each of 16 lengths, and then their symbols. */
  dcCodes: Uint8Array;
  acCodes: Uint8Array;
}

export interface JpegHeader extends Size {
  /** Y, Cb and Cr. */
  components: Component[];
  restartInterval: number;
  profile?: Uint8Array;
  /** Where the scan's data starts. */
  scanStart: number;
}

const [BASELINE, EXTENDED, HUFFMAN, SCAN, QUANTISATION, RESTARTS] = [0xc0, 0xc1, 0xc4, 0xda, 0xdb, 0xdd];
const [APP0, APP2, APP14] = [0xe0, 0xe2, 0xee];

interface Segment {
  kind: number;
  body: Uint8Array;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

function startsWith({ body }: Segment, label: string): boolean {
  return String.fromCharCode(...body.subarray(0, label.length)) === label;
}

function huffmanTables(segments: Segment[]): Map<number, Uint8Array> {
  const tables = new Map<number, Uint8Array>();
  for (const { kind, body } of segments) {
    for (let at = 0; kind === HUFFMAN && at < body.length;) {
      const end = at + 17 + body.subarray(at + 1, at + 17).reduce((sum, count) => sum + count, 0);
      if (end <= body.length) tables.set(body[at], body.slice(at + 1, end));
      at = end;
    }
  }
  return tables;
}

function quantisationTables(segments: Segment[]): Map<number, number[]> {
  const tables = new Map<number, number[]>();
  for (const { kind, body } of segments) {
    for (let at = 0; kind === QUANTISATION && at < body.length;) {
      const wide = body[at] > 15;
      const end = at + (wide ? 129 : 65);
      const step = (_: unknown, n: number): number =>
        wide ? wordAt(body, at + 1 + 2 * n) : body[at + 1 + n];
      if (end <= body.length) tables.set(body[at] & 15, Array.from({ length: 64 }, step));
      at = end;
    }
  }
  return tables;
}

function describe(segments: Segment[], scanStart: number): JpegHeader | null {
  const frames = segments.filter(({ kind }) => kind < 0xd0 && kind !== HUFFMAN);
  if (frames.length !== 1 || ![BASELINE, EXTENDED].includes(frames[0].kind)) return null;
  const [frame, scan] = [frames[0].body, segments[segments.length - 1].body];
  if (frame[0] !== 8 || frame[5] !== 3 || frame.length !== 15 || scan[0] !== 3) return null;

  // The three components are YCbCr by JFIF, or by Adobe's segment, or else if they are not named R, G and B.
  const isJfif = segments.some((each) => each.kind === APP0 && startsWith(each, 'JFIF\0'));
  const adobe = segments.find((each) => each.kind === APP14 && startsWith(each, 'Adobe'));
  if (adobe ? adobe.body[11] !== 1 : !isJfif && frame[6] === 0x52) return null;

  const [codes, steps] = [huffmanTables(segments), quantisationTables(segments)];
  const components: Component[] = [];
  for (let n = 0; n < 3; n++) {
    const [id, sampling, table] = frame.subarray(6 + 3 * n);
    const [scanId, selectors] = scan.subarray(1 + 2 * n);
    const [across, down] = [sampling >> 4, sampling & 15];
    const [dcCodes, acCodes] = [codes.get(selectors >> 4), codes.get(16 + (selectors & 15))];
    const quantisation = steps.get(table);
    if (id !== scanId || !quantisation || !dcCodes || !acCodes) return null;
    if (![across, down].every((blocks) => blocks === 1 || (blocks === 2 && n === 0))) return null;
    components.push({ across, down, quantisation, dcCodes, acCodes });
  }

  const restarts = segments.filter(({ kind }) => kind === RESTARTS).pop();
  const pieces = segments.filter((each) => each.kind === APP2 && startsWith(each, 'ICC_PROFILE\0'));
  if (pieces.some(({ body }, n) => body[12] !== n + 1 || body[13] !== pieces.length)) return null;
  return {
    width: wordAt(frame, 3),
    height: wordAt(frame, 1),
    components,
    restartInterval: restarts ? wordAt(restarts.body, 0) : 0,
    profile: pieces.length ? joinBytes(pieces.map(({ body }) => body.subarray(14))) : undefined,
    scanStart,
  };
}

/**
 * Reads the kind of JPEG that cameras write: 8-bit YCbCr in one Huffman-coded scan. Gives null for any other
 * kind and for any oddity, and `'more'` if the bytes end before the scan starts.
 */
export function readHeader(bytes: Uint8Array): JpegHeader | 'more' | null {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= bytes.length;) {
    const kind = bytes[at + 1];
    const end = at + 2 + wordAt(bytes, at + 2);
    if (bytes[at] !== 0xff || kind < 0xc0 || kind === 0xff || end < at + 4 || segments.length > 1000)
      return null;
    if (end > bytes.length) break;
    segments.push({ kind, body: bytes.subarray(at + 4, end) });
    if (kind === SCAN) return describe(segments, end);
    at = end;
  }
  return 'more';
}
