/* eslint-disable no-control-regex -- file signatures are binary */
import { IntakeError } from '../errors/intake-error';
import type { BlobReader } from '../read/blob-reader';
import { hasRawSignature, rawFileError } from './formats/raw';
import { findSvgRoot } from './formats/svg';
import type { ImageFormat } from './image-info';

const SIGNATURES: [ImageFormat, RegExp][] = [
  ['jpeg', /^\xff\xd8\xff/],
  ['png', /^\x89PNG\r\n\x1a\n/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp(.{4})*?avi[fs]/s],
  ['heic', /^.{4}ftyp(.{4})*?(he[iv][cxms]|m[is]f1)/s],
  ['jxl', /^(\xff\n|\0\0\0\fJXL )/],
  ['bmp', /^BM.{12}[\f-|]\0\0\0/s],
  ['ico', /^\0\0\x01\0[^\0]\0/],
  ['tiff', /^(II[*+]\0|MM\0[*+])/],
];

/** Pictures that no browser opens: the error's `format`, the name, and the signature. */
const UNREADABLE: [string, string, RegExp][] = [
  ['psd', 'a Photoshop document', /^8BPS/],
  ['xcf', 'a GIMP document', /^gimp xcf /],
  ['jp2', 'a JPEG 2000 picture', /^(\0\0\0\fjP {2}|\xff\x4f\xff\x51)/],
  ['jxr', 'a JPEG XR picture', /^II\xbc[\0\x01]/],
  ['exr', 'an OpenEXR picture', /^v\/1\x01/],
  ['hdr', 'a Radiance HDR picture', /^#\?(RADIANCE|RGBE)/],
  ['dds', 'a DirectDraw texture', /^DDS \|\0/],
  ['icns', 'a macOS icon', /^icns\0/],
  ['qoi', 'a QOI picture', /^qoif\0/],
  ['pnm', 'a Netpbm picture', /^P[1-6]\s+(#[^\n]*\n)*\d+\s+\d+\s/],
];

/** What people bring in place of a picture. */
const OTHERS: [string, RegExp][] = [
  ['a PDF document', /^%PDF/],
  ['a ZIP archive or an office document', /^PK\x03\x04/],
  ['a sound recording', /^(ID3|fLaC|RIFF.{4}WAVE|.{4}ftypM4A)/s],
  ['a video', /^(.{4}(ftyp|moov)|\x1aE\xdf\xa3|RIFF.{4}AVI)/s],
  ['a web page', /^\s*<(!doctype )?html/i],
  ['text', /^[^\0-\x08\x0e-\x1a]+$/],
];

/** Tells the format by the file's first bytes. */
export async function detectFormat(reader: BlobReader): Promise<ImageFormat> {
  if (!reader.size) throw new IntakeError('empty-file', 'The file is empty.', { key: 'error.emptyFile' });
  const bytes = await reader.read(0, 128);
  let head = String.fromCharCode(...bytes);
  // Brands count only inside their box.
  if (head.startsWith('\0\0\0') && head.startsWith('ftyp', 4)) head = head.slice(0, bytes[3]);
  // Before the formats, as some of these start like a TIFF.
  if (hasRawSignature(head)) throw rawFileError();
  const matches = ([, signature]: [string, RegExp]): boolean => signature.test(head);

  const format = SIGNATURES.find(matches)?.[0] ?? ((await findSvgRoot(reader)) ? 'svg' : undefined);
  if (format) return format;
  for (const [kind, name, signature] of UNREADABLE) {
    const message = `This is ${name}, which cannot be opened here. Export it as JPEG or PNG.`;
    if (signature.test(head))
      throw new IntakeError('unsupported-format', message, {
        format: kind,
        key: 'error.unsupported',
        params: { format: kind.toUpperCase() },
      });
  }
  const other = OTHERS.find(matches)?.[0];
  throw new IntakeError(
    'not-an-image',
    other ? `The file is ${other}, not a picture.` : 'The file is not a picture in a known format.',
    { key: 'error.notAnImage' },
  );
}
