import type { BlobReader } from '../../read/blob-reader';
import { Damaged, type Part, textAt, viewAt } from '../header';

/** The ISO base media box whose header is at `at` in the view. It stands at `start`, in a parent that ends at `limit`. */
function boxAt(view: DataView, at: number, start: number, limit: number): Part {
  const size = view.getUint32(at);
  const body = start + (size === 1 ? 16 : 8);
  const end = size === 1 ? start + Number(view.getBigUint64(at + 8)) : size ? start + size : limit;
  return { kind: textAt(view, at + 4), start, body, end };
}

/** The top-level boxes. The last may reach past the end of the file. */
export async function* fileBoxes(reader: BlobReader): AsyncGenerator<Part> {
  for (let at = 0; at + 8 <= reader.size;) {
    const head = new Uint8Array(16);
    head.set(await reader.read(at, 16));
    const box = boxAt(new DataView(head.buffer), 0, at, reader.size);
    // Not a box, so a trailer of another kind.
    if (box.end < box.body) return;
    yield box;
    at = box.end;
  }
}

/** Whether no box of picture data is cut. What else follows, such as a phone's trailer, does not count. */
export async function hasWholeBoxes(reader: BlobReader): Promise<boolean> {
  for await (const { kind, end } of fileBoxes(reader)) {
    if (end > reader.size) return !/mdat|moov|jxl/.test(kind);
  }
  return true;
}

export function readBox(reader: BlobReader, { body, end }: Part): Promise<DataView> {
  return viewAt(reader, body, end - body);
}

/** The kind and content of each box in a box's content, after `skip` bytes. */
export function childBoxes(parent: DataView | undefined, skip = 0): [string, DataView][] {
  const children: [string, DataView][] = [];
  for (let at = skip; parent && at + 8 <= parent.byteLength;) {
    const { kind, body, end } = boxAt(parent, at, at, parent.byteLength);
    if (end < body || end > parent.byteLength || children.length > 0xffff) throw new Damaged();
    children.push([kind, new DataView(parent.buffer, parent.byteOffset + body, end - body)]);
    at = end;
  }
  return children;
}

export function childBox(parent: DataView | undefined, kind: string, skip = 0): DataView | undefined {
  return childBoxes(parent, skip).find((child) => child[0] === kind)?.[1];
}
