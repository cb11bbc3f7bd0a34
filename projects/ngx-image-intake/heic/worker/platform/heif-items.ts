import { childBox, childBoxes, fileBoxes, readBox } from '../../../core/src/inspect/formats/boxes';
import { extentsOf, propertiesOf, type Extent } from '../../../core/src/inspect/formats/heif-items';
import { textAt } from '../../../core/src/inspect/header';
import { joinBytes } from '../../../core/src/metadata/bytes';
import { BlobReader } from '../../../core/src/read/blob-reader';
import { readBytes } from '../../../core/src/read/read-bytes';

/** An extent's source where its data lies in the `idat` box. */
const IN_META = 0x10000;

export type Property = [kind: string, box: DataView];

export function bytesIn({ buffer, byteOffset, byteLength }: DataView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function idAt(box: DataView, at: number, size: number): number {
  return size > 2 ? box.getUint32(at) : box.getUint16(at);
}

/** The pictures in a HEIF file, by their numbers: ISO/IEC 23008-12. It throws on what it cannot read. */
export class HeifItems {
  readonly primary: number;
  private readonly extents: Extent[];
  private readonly allProperties: Property[];

  private constructor(
    private readonly file: Uint8Array,
    private readonly meta: DataView,
  ) {
    const pitm = this.box('pitm');
    this.primary = idAt(pitm, 4, pitm.getUint8(0) ? 4 : 2);
    this.extents = extentsOf(meta);
    this.allProperties = childBoxes(childBox(this.box('iprp'), 'ipco'));
  }

  static async open(blob: Blob): Promise<HeifItems> {
    const reader = new BlobReader(blob);
    for await (const box of fileBoxes(reader)) {
      if (box.kind === 'meta') return new HeifItems(await readBytes(blob), await readBox(reader, box));
    }
    throw new Error('The file has no still picture.');
  }

  typeOf(item: number): string | undefined {
    const iinf = this.box('iinf');
    for (const [, infe] of childBoxes(iinf, iinf.getUint8(0) ? 8 : 6)) {
      const idSize = infe.getUint8(0) > 2 ? 4 : 2;
      if (idAt(infe, 4, idSize) === item) return textAt(infe, 6 + idSize);
    }
    return undefined;
  }

  /** In the order in which they apply. */
  propertiesOf(item: number): Property[] {
    return propertiesOf(item, this.box('iprp'))
      .filter(Boolean)
      .map((index) => this.allProperties[index - 1]);
  }

  propertyOf(item: number, kind: string): DataView {
    const found = this.propertiesOf(item).find((property) => property[0] === kind);
    if (!found) throw new Error(`The picture has no ${kind}.`);
    return found[1];
  }

  /** The references of one kind. Each is the item that refers, and then those that it refers to. */
  references(kind: string): number[][] {
    const iref = childBox(this.meta, 'iref', 4);
    const size = iref?.getUint8(0) ? 4 : 2;
    return childBoxes(iref, 4)
      .filter((child) => child[0] === kind)
      .map(([, box]) => [
        idAt(box, 0, size),
        ...Array.from({ length: box.getUint16(size) }, (_, n) => idAt(box, size + 2 + n * size, size)),
      ]);
  }

  dataOf(item: number): DataView {
    const pieces = this.extents
      .filter((extent) => extent.item === item)
      .map(({ source, start, end }) => {
        const bytes = source === IN_META ? bytesIn(this.box('idat')) : this.file;
        if ((source && source !== IN_META) || end > bytes.length) throw new Error('The data is elsewhere.');
        return bytes.subarray(start, end);
      });
    return new DataView(joinBytes(pieces).buffer);
  }

  private box(kind: string): DataView {
    const box = childBox(this.meta, kind, 4);
    if (!box) throw new Error(`The file has no ${kind}.`);
    return box;
  }
}
