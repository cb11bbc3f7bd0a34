import type { BlobReader } from '../../read/blob-reader';
import { CutOff, type Header } from '../header';

/** CSS pixels in a unit, at the default font size. A percentage has no meaning without a page. */
const UNITS: Record<string, number | undefined> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 37.79528,
  mm: 3.779528,
  q: 0.944882,
  pt: 1.333333,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
  ch: 8,
};

/** The file's text from its root element on, if that is `svg`. */
export async function findSvgRoot(reader: BlobReader): Promise<string | undefined> {
  // A comment or a DOCTYPE may be long, so a first look that ends in markup is followed by a longer one.
  for (const length of [1 << 16, 1 << 20]) {
    const bytes = await reader.read(0, length);
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    const text = decode(bytes, encoding);
    // Comments, instructions and declarations. Those in a DOCTYPE's brackets are taken one by one.
    const prolog = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!\w(?:[^"'>[]|"[^"]*"|'[^']*')*[>[]|]\s*>/y;
    let at = 0;
    while (prolog.test(text)) at = prolog.lastIndex;
    const rest = text.slice(at);
    if (/^<([\w.-]+:)?svg[\s/>]/.test(rest)) {
      if (rootTag(rest) || length > 1 << 16) return rest;
    } else if (!/^<[!?]/.test(rest) && !(at && rest.length < 64)) break;
  }
  return undefined;
}

function decode(bytes: Uint8Array, encoding: string): string {
  // jsdom has no TextDecoder. Markup is ASCII, so dropping the other bytes serves there.
  if (typeof TextDecoder !== 'undefined') return new TextDecoder(encoding).decode(bytes);
  return bytes.reduce((text, byte) => (byte && byte < 128 ? text + String.fromCharCode(byte) : text), '');
}

function rootTag(text: string): string | undefined {
  return /^(?:[^"'>]|"[^"]*"|'[^']*')*>/.exec(text)?.[0];
}

/** Sizes from the root's attributes alone. Nothing is built, run or fetched. */
export async function parseSvg(reader: BlobReader): Promise<Header> {
  const tag = rootTag((await findSvgRoot(reader)) ?? '');
  if (!tag) throw new CutOff();
  const attributes = new Map<string, string>();
  for (const [, name, value] of tag.matchAll(/\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g)) {
    attributes.set(name, value.slice(1, -1).trim());
  }
  const length = (name: string): number => {
    const value = attributes.get(name) ?? '';
    const unit = /[a-z%]{0,4}$/i.exec(value)?.[0].toLowerCase() ?? '';
    return Math.max(0, parseFloat(value) * (UNITS[unit] ?? 0)) || 0;
  };
  const [, , boxWidth, boxHeight] = (attributes.get('viewBox') ?? '').split(/[\s,]+/, 4).map(Number);
  let [width, height] = [length('width'), length('height')];
  if (boxWidth > 0 && boxHeight > 0) {
    width ||= height ? (height * boxWidth) / boxHeight : boxWidth;
    height ||= (width * boxHeight) / boxWidth;
  }
  // 300 by 150 is CSS's size for a picture that has none.
  return { width: Math.round(width || 300) || 1, height: Math.round(height || 150) || 1, alpha: true };
}
