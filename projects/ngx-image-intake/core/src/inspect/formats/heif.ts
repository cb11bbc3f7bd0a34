import type { BlobReader } from '../../read/blob-reader';
import { CutOff, type Header, type Part, textAt } from '../header';
import type { Orientation } from '../image-info';
import { childBox, childBoxes, fileBoxes, hasWholeBoxes, readBox } from './boxes';
import { extentsOf, propertiesOf } from './heif-items';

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

/** Where the last item's data ends. The boxes do not always tell: the last may run "to the end of the file". */
function itemsEnd(meta: DataView | undefined): number {
  return extentsOf(meta).reduce((last, { source, end }) => (source ? last : Math.max(last, end)), 0);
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
