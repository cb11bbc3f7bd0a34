import { IntakeError } from '../../errors/intake-error';
import type { BlobReader } from '../../read/blob-reader';
import { orientationIn, readFields } from '../exif';
import { Damaged, type Header, textAt, viewAt } from '../header';

const SUBFILE_TYPE = 254;
const WIDTH = 256;
const HEIGHT = 257;
const SUB_DIRECTORIES = 330;
const EXTRA_SAMPLES = 338;
const DNG_VERSION = 50706;

/** TIFF 6.0 and BigTIFF: the first page. */
export async function parseTiff(reader: BlobReader): Promise<Header> {
  const head = await viewAt(reader, 0, 16);
  const little = head.getUint8(0) === 0x49;
  const big = head.getUint16(2, little) === 43;
  const start = big ? Number(head.getBigUint64(8, little)) : head.getUint32(4, little);
  const counter = await viewAt(reader, start, 8);
  const count = big ? Number(counter.getBigUint64(0, little)) : counter.getUint16(0, little);
  if (count > 4096) throw new Damaged();
  const fields = readFields(
    await viewAt(reader, start, big ? 8 + 20 * count : 2 + 12 * count),
    0,
    little,
    big,
  );
  const value = (tag: number): number => fields.get(tag)?.value ?? 0;

  // Most RAW files are TIFF files whose first page is a small preview. That must not pass for the photo.
  if (
    fields.has(DNG_VERSION) ||
    textAt(head, 8, 3) === 'CR\x02' ||
    (value(SUBFILE_TYPE) & 1 && fields.has(SUB_DIRECTORIES))
  ) {
    throw new IntakeError('unsupported-format', "This is a camera's RAW file. Export it as JPEG.", {
      format: 'raw',
    });
  }
  return {
    width: value(WIDTH),
    height: value(HEIGHT),
    orientation: orientationIn(fields),
    alpha: fields.has(EXTRA_SAMPLES),
  };
}
