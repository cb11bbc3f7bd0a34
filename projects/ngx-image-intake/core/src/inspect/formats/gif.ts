import type { BlobReader } from '../../read/blob-reader';
import { CutOff, Damaged, type Header, type Part, viewAt } from '../header';

/** The kind of a frame. An extension's kind is its label. */
export const FRAME = 0x2c;
export const FRAME_CONTROL = 0xf9;

function paletteSize(flags: number): number {
  return flags & 0x80 ? 6 << (flags & 7) : 0;
}

/** Where the blocks start, after the screen descriptor and its palette. */
export async function firstGifBlock(reader: BlobReader): Promise<number> {
  return 13 + paletteSize((await viewAt(reader, 10, 1)).getUint8(0));
}

/** The block at `start`. Browsers take anything but a frame or an extension as the end, and so does this. */
export async function gifBlock(reader: BlobReader, start: number): Promise<Part<number> | undefined> {
  const [introducer, label] = await reader.read(start, 2);
  if (introducer !== FRAME && introducer !== 0x21) return undefined;
  const isFrame = introducer === FRAME;
  const body = isFrame
    ? start + 11 + paletteSize((await viewAt(reader, start + 9, 1)).getUint8(0))
    : start + 2;
  // No length is stored: only the chain of sub-blocks leads to the end.
  for (let end = body, step = 16; ; step = Math.min(step * 16, 1 << 16)) {
    const bytes = await reader.read(end, step);
    if (!bytes.length) throw new CutOff();
    let at = 0;
    while (bytes[at]) at += bytes[at] + 1;
    end += at;
    if (at < bytes.length) return { kind: isFrame ? FRAME : label, start, body, end: end + 1 };
  }
}

/** GIF89a. Only a second frame shows that it moves, so the first is walked through. */
export async function parseGif(reader: BlobReader): Promise<Header> {
  const screen = await viewAt(reader, 6, 4);
  const header: Header = { width: screen.getUint16(0, true), height: screen.getUint16(2, true) };
  let at = await firstGifBlock(reader);
  let hasFrame = false;
  for (let block; ; at = block.end) {
    header.animated = hasFrame && (await reader.read(at, 1))[0] === FRAME;
    if (header.animated || !(block = await gifBlock(reader, at))) break;
    if (block.kind === FRAME_CONTROL) header.alpha ||= !!((await reader.read(block.body + 1, 1))[0] & 1);
    if (block.kind === FRAME) {
      hasFrame = true;
      // Browsers enlarge the screen to hold the first frame.
      const frame = await viewAt(reader, at + 1, 8);
      header.width = Math.max(header.width, frame.getUint16(0, true) + frame.getUint16(4, true));
      header.height = Math.max(header.height, frame.getUint16(2, true) + frame.getUint16(6, true));
    }
  }
  if (!hasFrame) throw at < reader.size ? new Damaged() : new CutOff();

  const isWhole = async (): Promise<boolean> => {
    if ((await viewAt(reader, reader.size - 2, 2)).getUint16(0) === 0x3b) return true;
    // Many GIFs lack the trailer or go on after it. The walk fails only if a block is cut.
    for (let block; (block = await gifBlock(reader, at));) at = block.end;
    return true;
  };
  return { ...header, isWhole };
}
