import type { BlobReader } from '../../read/blob-reader';
import { CutOff, Damaged, type Header, type Part, textAt } from '../header';
import type { Orientation } from '../image-info';
import { childBox, childBoxes, fileBoxes, hasWholeBoxes, readBox } from './boxes';

// Digit n is what orientation n becomes after the step.
const TURN_LEFT = ' 85674123';
const MIRROR = [' 43218765', ' 21436587'];

/** HEIC and AVIF: ISO/IEC 23008-12. The boxes decide the orientation; an EXIF tag does not count. */
export async function parseHeif(reader: BlobReader): Promise<Header> {
  let animated = false;
  let tracks: Part | undefined;
  let meta: DataView | undefined;
  const isWhole = async (): Promise<boolean> => itemsEnd(meta) <= reader.size && hasWholeBoxes(reader);
  for await (const box of fileBoxes(reader)) {
    let header: Header | undefined;
    if (box.kind === 'ftyp') animated = /avis|msf1/.test(textAt(await readBox(reader, box), 0, 256));
    if (box.kind === 'meta') header = parsePrimaryItem((meta = await readBox(reader, box)));
    if (box.kind === 'moov') tracks = box;
    if (tracks && animated && !header) break;
    if (header) return { ...header, animated, isWhole };
  }
  // With no still picture it is a sequence, whatever its brands say.
  if (tracks) return { ...parseTracks(await readBox(reader, tracks)), animated: true, isWhole };
  throw new CutOff();
}

/** A file holds many pictures: tiles, thumbnails, depth and gain maps. Only the primary one is shown. */
function parsePrimaryItem(meta: DataView): Header | undefined {
  const pitm = childBox(meta, 'pitm', 4);
  if (!pitm) return undefined;
  const primary = pitm.getUint8(0) ? pitm.getUint32(4) : pitm.getUint16(4);
  const iprp = childBox(meta, 'iprp', 4);
  const properties = childBoxes(childBox(iprp, 'ipco'));

  let [width, height, orientation] = [0, 0, 1];
  for (const index of propertiesOf(primary, iprp)) {
    const [kind, box] = properties[index - 1] ?? [];
    if (kind === 'ispe') [width, height] = [box.getUint32(4), box.getUint32(8)];
    if (kind === 'clap') {
      const sides = [0, 8].map((at) => Math.round(box.getUint32(at) / box.getUint32(at + 4)));
      [width, height] = orientation > 4 ? sides.reverse() : sides;
    }
    if (kind === 'imir') orientation = +MIRROR[box.getUint8(0) & 1][orientation];
    if (kind === 'irot')
      for (let turns = box.getUint8(0) & 3; turns--;) orientation = +TURN_LEFT[orientation];
  }
  const alpha = properties.some(
    ([kind, box]) => kind === 'auxC' && /:(alpha|auxid:1)\0/.test(textAt(box, 4, 64)),
  );
  return { width, height, alpha, orientation: orientation as Orientation };
}

/** The numbers of an item's properties, in the order in which they apply. */
function propertiesOf(item: number, iprp: DataView | undefined): number[] {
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

/** Where the last item's data ends. The boxes do not always tell: the last may run "to the end of the file". */
function itemsEnd(meta: DataView | undefined): number {
  const iloc = childBox(meta, 'iloc', 4);
  if (!iloc) return 0;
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
  let end = 0;
  for (let items = next(idSize); items-- && lengthSize;) {
    at += idSize;
    // The construction method and the data reference. Both are 0 for data at an offset in this file.
    const elsewhere = next(version ? 4 : 2);
    const base = next(baseSize);
    for (let extents = next(2); extents--;) {
      if (version) at += indexSize;
      const extentEnd = base + next(offsetSize) + next(lengthSize);
      if (!elsewhere) end = Math.max(end, extentEnd);
    }
  }
  return end;
}

/** A sequence with no still picture. */
function parseTracks(moov: DataView): Header {
  const header: Header = { width: 0, height: 0 };
  for (const [kind, track] of childBoxes(moov)) {
    const tkhd = kind === 'trak' && childBox(track, 'tkhd');
    if (!tkhd) continue;
    const hdlr = childBox(childBox(track, 'mdia'), 'hdlr');
    header.alpha ||= !!hdlr && textAt(hdlr, 8) === 'auxv';
    header.width ||= tkhd.getUint16(tkhd.byteLength - 8);
    header.height ||= tkhd.getUint16(tkhd.byteLength - 4);
  }
  return header;
}
