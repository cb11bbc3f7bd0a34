// Builds files byte by byte, for the cases that no encoder at hand writes.

/** Joins text (one byte a character), lists of bytes and buffers. */
export const join = (...parts) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : Buffer.from(part))),
  );
export const u16 = (value) => [(value >> 8) & 255, value & 255];
export const u32 = (value) => [...u16(value >>> 16), ...u16(value)];
export const le16 = (value) => u16(value).reverse();
export const le32 = (value) => u32(value).reverse();
export const blobOf = (...parts) => new Blob([join(...parts)]);
export const bufferOf = async (blob) => Buffer.from(await blob.arrayBuffer());

export function jpegSegment(kind, ...content) {
  const body = join(...content);
  return join([0xff, kind], u16(body.length + 2), body);
}

/** Puts segments right after a JPEG's start marker. */
export const withSegments = (jpeg, ...segments) => join(jpeg.subarray(0, 2), ...segments, jpeg.subarray(2));

export function box(kind, ...content) {
  const body = join(...content);
  return join(u32(body.length + 8), kind, body);
}

/**
 * A TIFF structure, which is also an EXIF block. A directory maps tags to numbers or lists (SHORT, or LONG where
 * need be), text, buffers, `{ type, value }` for one integer of a TIFF type, `{ rationals }`, `{ directory }`, and `{ blocks }` for offsets of data. `next` is the next one.
 */
export function tiffOf(first, { little = false, big = false } = {}) {
  const slot = big ? 8 : 4;
  const number = (value, size) => {
    const bytes = [0, 0, 0, 0, ...u32(value)].slice(-size);
    return little ? bytes.reverse() : bytes;
  };
  const parts = [];
  let length = 2 * slot;
  const append = (bytes) => {
    parts.push(bytes, Buffer.alloc(bytes.length % 2));
    length += bytes.length + (bytes.length % 2);
    return length - bytes.length - (bytes.length % 2);
  };
  const numbers = (type, size, values) => [
    type,
    values.length,
    values.flatMap((value) => number(value, size)),
  ];
  const encode = (value) => {
    if (typeof value === 'string') return [2, value.length + 1, join(value, [0])];
    if (ArrayBuffer.isView(value)) return [7, value.byteLength, value];
    if (value.type) return numbers(value.type, { 1: 1, 8: 2 }[value.type] ?? 4, [value.value]);
    if (value.rationals)
      return [5, value.rationals.length, value.rationals.flatMap((n) => [...number(n, 4), ...number(1, 4)])];
    if (value.directory) return numbers(4, 4, [write(value.directory)]);
    if (value.blocks) return numbers(big ? 16 : 4, slot, value.blocks.map(append));
    const values = [value].flat();
    return values.some((n) => n > 0xffff) ? numbers(4, 4, values) : numbers(3, 2, values);
  };
  const write = ({ next = undefined, ...tags }) => {
    const entries = Object.entries(tags).map(([tag, value]) => {
      const [type, count, bytes] = encode(value);
      const content =
        bytes.length > slot ? number(append(bytes), slot) : join(bytes, Buffer.alloc(slot - bytes.length));
      return join(number(+tag, 2), number(type, 2), number(count, slot), content);
    });
    return append(
      join(number(entries.length, big ? 8 : 2), ...entries, number(next ? write(next) : 0, slot)),
    );
  };
  const start = write(first);
  const version = big ? [43, 8, 0] : [42];
  return join(little ? 'II' : 'MM', ...version.map((n) => number(n, 2)), number(start, slot), ...parts);
}

export const exifOf = (directory, options = {}) => jpegSegment(0xe1, 'Exif\0\0', tiffOf(directory, options));

/** A one-strip, uncompressed TIFF of 8-bit grey, unless `tags` say otherwise. */
export function stripTiff(width, height, samples, tags = {}, options = {}) {
  const strip = Buffer.from(samples);
  return tiffOf(
    { 256: width, 257: height, 258: 8, 262: 1, 273: { blocks: [strip] }, 279: strip.length, ...tags },
    options,
  );
}

export const ispe = (width, height) => box('ispe', u32(0), u32(width), u32(height));

/** A HEIF file. Each item is `{ type, data, properties }`, and items count from 1. */
export function heifOf(
  items,
  { primary = 1, brands = 'heic\0\0\0\0mif1heic', references = [], openEnded = false } = {},
) {
  const ftyp = box('ftyp', brands);
  const meta = (offset) => {
    let property = 0;
    const infos = items.map(({ type }, n) => box('infe', [2, 0, 0, 0], u16(n + 1), u16(0), type, [0]));
    const places = items.map(({ data }, n) =>
      join(u16(n + 1), u16(0), u16(1), u32((offset += data.length) - data.length), u32(data.length)),
    );
    const links = items.map(({ properties }, n) =>
      join(
        u16(n + 1),
        [properties.length],
        properties.map(() => 0x80 | ++property),
      ),
    );
    return box(
      'meta',
      u32(0),
      box('hdlr', u32(0), u32(0), 'pict', Buffer.alloc(13)),
      box('pitm', u32(0), u16(primary)),
      box('iloc', u32(0), [0x44, 0], u16(items.length), ...places),
      box('iinf', u32(0), u16(items.length), ...infos),
      ...(references.length ? [box('iref', u32(0), ...references)] : []),
      box(
        'iprp',
        box('ipco', ...items.flatMap((item) => item.properties)),
        box('ipma', u32(0), u32(items.length), ...links),
      ),
    );
  };
  const mdat = box('mdat', ...items.map((item) => item.data));
  if (openEnded) mdat.fill(0, 0, 4);
  return join(ftyp, meta(ftyp.length + meta(0).length + 8), mdat);
}

const binary = (value, count) => value.toString(2).padStart(count, '0');
const packBits = (bits) =>
  bits
    .replace(/ /g, '')
    .match(/.{1,8}/g)
    .map((byte) => byte.padEnd(8, '0'));

/** A HEIF item: 32 × 32 pixels of one colour, as one uncompressed (PCM) block of H.265. */
export function hevcTile([red, green, blue]) {
  const unit = (type, payload) => {
    const bytes = [type << 1, 1];
    for (const byte of payload) bytes.push(...(byte < 4 && !bytes.at(-1) && !bytes.at(-2) ? [3] : []), byte);
    return bytes;
  };
  const bits = (text) => packBits(`${text} 1`).map((byte) => parseInt(byte, 2));
  const level = `00000001 0110 ${binary(0, 28)} 1001 ${binary(0, 44)} ${binary(30, 8)}`;
  const sets = [
    unit(32, bits(`0000 11 000000 000 1 ${binary(0xffff, 16)} ${level} 1 111 000000 1 0 0`)),
    unit(
      33,
      bits(
        `0000 000 1 ${level} 1 010 00000100001 00000100001 0 11 1 1 111 011 1 1 00100 11 000 1 01110111 011 1 1 1 00000`,
      ),
    ),
    unit(34, bits('11 00 000 00 11 1 000 11 0 00 0 00 0 0 0 0 1 0 0')),
  ];
  const y = 0.299 * red + 0.587 * green + 0.114 * blue;
  const planes = [
    [y, 1024],
    [128 + (blue - y) / 1.772, 256],
    [128 + (red - y) / 1.402, 256],
  ];
  const samples = planes.flatMap(([value, count]) => Array(count).fill(Math.min(255, Math.round(value))));
  // Around the samples stand the arithmetic coder's words for "PCM follows" and "the slice ends".
  const slice = unit(19, [...bits('1 0 1 011 1'), 0x86, 0x80, ...samples, 0xfe, 0x80]);
  const config = box(
    'hvcC',
    [1, ...bits(level).slice(0, 12), 0xf0, 0, 0xfc, 0xfd, 0xf8, 0xf8, 0, 0, 0x0f, 3],
    ...sets.map((set) => join([0x80 | (set[0] >> 1)], u16(1), u16(set.length), set)),
  );
  return { type: 'hvc1', data: join(u32(slice.length), slice), properties: [config, ispe(32, 32), nclx(1)] };
}

/** Says that the samples are full-range BT.601 with the sRGB curve, and have these primaries. */
export const nclx = (primaries) => box('colr', 'nclx', u16(primaries), u16(13), u16(6), [0x80]);

/** As phones write it: the tiles come first, and the primary item is the grid that lays them in a row. */
export function heicGrid(colours, properties = [], options = {}) {
  const count = colours.length;
  const grid = {
    type: 'grid',
    data: join([0, 0, 0, count - 1], u16(32 * count), u16(32)),
    properties: [ispe(32 * count, 32), ...properties],
  };
  const references = [box('dimg', u16(count + 1), u16(count), ...colours.map((_, n) => u16(n + 1)))];
  return heifOf([...colours.map(hevcTile), grid], { primary: count + 1, references, ...options });
}

/** A JPEG XL header from `[value, bit count]` fields, which are stored from the lowest bit. */
export function jxlOf(...fields) {
  const reverse = (text) => [...text].reverse().join('');
  const bits = fields.map(([value, count]) => reverse(binary(value, count))).join('');
  return join(
    [0xff, 0x0a],
    packBits(bits).map((byte) => parseInt(reverse(byte), 2)),
  );
}

/** A 24-bit bitmap, all black. */
export function bmpOf(width, height) {
  const pixels = Buffer.alloc(Math.ceil((width * 3) / 4) * 4 * Math.abs(height));
  return join(
    'BM',
    ...[54 + pixels.length, 0, 54, 40, width, height, 0x180001].map(le32),
    Buffer.alloc(24),
    pixels,
  );
}

/** An icon whose entries have these sides, each with 40 bytes of data. */
export function icoOf(...sides) {
  const entries = sides.map((side, n) =>
    join([side & 255, side & 255, 0, 0, 1, 0, 32, 0], le32(40), le32(6 + 16 * sides.length + 40 * n)),
  );
  return join([0, 0, 1, 0], le16(sides.length), ...entries, Buffer.alloc(40 * sides.length));
}

/** The trailer that Samsung's phones put after a JPEG, with one block for each content. */
export function samsungTrailer(...contents) {
  const blocks = contents.map((content) => join([0, 0, 1, 10], le32(4), 'Name', content));
  const entries = blocks.map((block, n) =>
    join([0, 0, 1, 10], le32(join(...blocks.slice(n)).length), le32(block.length)),
  );
  const directory = join('SEFH', le32(103), le32(blocks.length), ...entries);
  return join(...blocks, directory, le32(directory.length), 'SEFT');
}

/** The EXIF of a camera that is set to Adobe RGB. */
export const ADOBE_RGB_EXIF = { 34665: { directory: { 40961: 0xffff, 40965: { directory: { 1: 'R03' } } } } };

/** A colour profile's tags, by name. */
export function profileTags(profile) {
  const entries = Array.from({ length: profile.readUInt32BE(128) }, (_, n) => {
    const [start, size] = [136, 140].map((at) => profile.readUInt32BE(at + 12 * n));
    return [profile.toString('latin1', 132 + 12 * n, 136 + 12 * n), profile.subarray(start, start + size)];
  });
  return Object.fromEntries(entries);
}

/** A profile with `base`'s header and tags, and `changes` to those tags. */
export function profileWith(base, changes) {
  const tags = Object.entries({ ...profileTags(base), ...changes });
  const padded = tags.map(([, data]) => join(data, Buffer.alloc(-data.length & 3)));
  let size = 132 + 12 * tags.length;
  const table = tags.map(([tag, data], n) =>
    join(tag, u32((size += padded[n].length) - padded[n].length), u32(data.length)),
  );
  return join(u32(size), base.subarray(4, 128), u32(tags.length), ...table, ...padded);
}

/** A HEIF file that has only a track of pictures. */
export function heifSequence(brands = 'msf1\0\0\0\0hevc') {
  const track = box('trak', box('tkhd', Buffer.alloc(76), u32(70 << 16), u32(50 << 16)));
  return join(box('ftyp', brands), box('mdat'), box('moov', track));
}

/** A JPEG of one grey pixel, with the given frame marker and precision. */
export function jpegOfCoding(marker, bits = 8) {
  return join(
    [0xff, 0xd8],
    jpegSegment(marker, [bits], u16(1), u16(1), [1, 1, 0x11, 0]),
    jpegSegment(0xc4, [0, 1], Buffer.alloc(16)),
    jpegSegment(0xda, [1, 1, 0, 1, 0, 0]),
    [0x7f, 0xff, 0xd9],
  );
}
