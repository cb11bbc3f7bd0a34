import type { BlobReader } from '../../read/blob-reader';
import { ORIENTATION_TAG } from '../exif';
import type { Header } from '../header';
import type { Orientation } from '../image-info';
import { refusePreview } from './raw';
import { COLOUR_MODEL, HEIGHT, WIDTH, openTiff } from './tiff-file';

const BITS = 258;
const EXTRA_SAMPLES = 338;
const PALETTE = 3;

/** TIFF 6.0 and BigTIFF: the first page. */
export async function parseTiff(reader: BlobReader): Promise<Header> {
  const tiff = await openTiff(reader);
  await refusePreview(reader, tiff);
  const { has, value, list } = tiff.first;
  // Unlike a browser with EXIF, the decoder takes this tag in any integer type.
  const [orientation] = await list(ORIENTATION_TAG);
  return {
    width: value(WIDTH),
    height: value(HEIGHT),
    orientation: orientation >= 1 && orientation <= 8 ? (orientation as Orientation) : 1,
    alpha: has(EXTRA_SAMPLES),
  };
}

/** Whether the first page has a palette or only a few greys, as a fax, a scanned form or a chart has. */
export async function isGraphicTiff(reader: BlobReader): Promise<boolean> {
  const { value, list } = (await openTiff(reader)).first;
  const [bits = 1] = await list(BITS);
  return bits < 8 || value(COLOUR_MODEL) === PALETTE;
}
