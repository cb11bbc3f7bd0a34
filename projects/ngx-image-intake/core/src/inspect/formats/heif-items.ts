// The tables in a HEIF file's `meta` box that say what belongs to each item.
import { Damaged } from '../header';
import { childBox, childBoxes } from './boxes';

/** A piece of an item's data. */
export interface Extent {
  item: number;
  /** The construction method and the data reference, 16 bits each. Both are 0 for an offset in this file. */
  source: number;
  start: number;
  end: number;
}

/** The numbers of an item's properties, in the order in which they apply. */
export function propertiesOf(item: number, iprp: DataView | undefined): number[] {
  for (const [kind, box] of childBoxes(iprp)) {
    if (kind !== 'ipma') continue;
    const idSize = box.getUint8(0) ? 4 : 2;
    const wide = box.getUint8(3) & 1;
    for (let left = box.getUint32(4), at = 8; left--;) {
      const id = idSize > 2 ? box.getUint32(at) : box.getUint16(at);
      const length = box.getUint8(at + idSize);
      at += idSize + 1;
      if (id === item) {
        return Array.from({ length }, (_, n) =>
          wide ? box.getUint16(at + 2 * n) & 0x7fff : box.getUint8(at + n) & 0x7f,
        );
      }
      at += length << wide;
    }
  }
  throw new Damaged();
}

export function extentsOf(meta: DataView | undefined): Extent[] {
  const iloc = childBox(meta, 'iloc', 4);
  if (!iloc) return [];
  let at = 0;
  const next = (size: number): number => {
    let value = 0;
    while (size--) value = value * 256 + iloc.getUint8(at++);
    return value;
  };
  const version = next(4) >>> 24;
  const sizes = next(2);
  const [offsetSize, lengthSize, baseSize, indexSize] = [12, 8, 4, 0].map((shift) => (sizes >> shift) & 15);
  const idSize = version > 1 ? 4 : 2;
  const extents: Extent[] = [];
  for (let items = next(idSize); items-- && lengthSize;) {
    const [item, source, base] = [idSize, version ? 4 : 2, baseSize].map(next);
    for (let left = next(2); left--;) {
      if (version) at += indexSize;
      const start = base + next(offsetSize);
      extents.push({ item, source, start, end: start + next(lengthSize) });
    }
  }
  return extents;
}
