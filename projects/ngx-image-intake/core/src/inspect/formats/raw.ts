/* eslint-disable no-control-regex -- file signatures are binary */
import { IntakeError } from '../../errors/intake-error';
import type { BlobReader } from '../../read/blob-reader';
import { CutOff, Damaged, textAt, viewAt } from '../header';
import { COLOUR_MODEL, type Directory, HEIGHT, type TiffFile, WIDTH } from './tiff-file';

// A camera's RAW file holds the sensor's data, which only a RAW converter makes a photo of.

const SIGNATURES = [
  /^.{4}ftypcrx /s, // Canon CR3
  /^(II\*\0|MM\0\*).{4}(CR\x02|\xba\xb0\xac\xbb)/s, // Canon CR2, and the TIF of the first 1D
  /^(II|MM).{4}HEAPCCDR/s, // Canon CRW
  /^FUJIFILM/, // RAF
  /^(IIR[OS]|MMOR)/, // Olympus ORF
  /^IIU\0/, // Panasonic RW2 and Leica RWL
  /^\0MR[MI]/, // Minolta MRW
  /^FOVb/, // Sigma X3F
  /^(.{8})?(IIII.waR|MMMMRaw)/s, // Phase One IIQ and CAP
  /^(ARRI\x12\x34\x56\x78|NOKIARAW|DSC-Image|.{25}ARECOYK)/s, // ARRI, Nokia, Rollei and Contax
];

const SUBFILE_TYPE = 254;
const COMPRESSION = 259;
const MAKE = 271;
const STRIPS = 273;
const SUB_DIRECTORIES = 330;
const DNG_VERSION = 50_706;
/** A colour filter array, and linear RAW. */
const SENSOR_MODELS = [32_803, 34_892];
/** Those of Kodak, Sony, Epson, Samsung, Nikon and Pentax. */
const SENSOR_COMPRESSIONS = [262, 65_000, 32_767, 32_769, 32_770, 32_772, 34_713, 65_535];
/** What can outweigh the pixels of an ordinary TIFF: XMP, Photoshop's resources, a profile, and layers. */
const BULKY_TAGS = [700, 34_377, 34_675, 37_724];
/** RAW files have fewer directories than this, and a document may have thousands. */
const MOST_DIRECTORIES = 8;

export function rawFileError(): IntakeError {
  return new IntakeError('unsupported-format', "This is a camera's RAW file. Export it as JPEG.", {
    format: 'raw',
    key: 'error.unsupported',
    params: { format: 'RAW' },
  });
}

export function hasRawSignature(head: string): boolean {
  return SIGNATURES.some((signature) => signature.test(head));
}

/** Most RAW files are TIFF files whose first page is a small preview. That must not pass for the photo. */
export async function refusePreview(reader: BlobReader, tiff: TiffFile): Promise<void> {
  const { first } = tiff;
  const others = await otherDirectories(tiff);
  const isReduced = first.value(SUBFILE_TYPE) % 2 === 1;
  const isFromCamera = first.has(MAKE);
  const hasLarger = (directories: Directory[]): boolean =>
    directories.some((directory) => pixelsOf(directory) > pixelsOf(first));
  if (
    first.has(DNG_VERSION) ||
    [first, ...others].some(holdsSensorData) ||
    (first.has(SUB_DIRECTORIES) && isReduced) ||
    (isFromCamera && !pixelsOf(first)) ||
    (isFromCamera && (isReduced || first.has(SUB_DIRECTORIES)) && hasLarger(others)) ||
    (isFromCamera && !others.length && hidesMore(first, reader.size)) ||
    (await hasPhaseOneBlock(reader, first))
  ) {
    throw rawFileError();
  }
  if (isReduced && hasLarger(others)) {
    const message = 'The first page of this TIFF file is only a preview. Export the picture as JPEG or PNG.';
    throw new IntakeError('unsupported-format', message, {
      format: 'tiff',
      key: 'error.unsupported',
      params: { format: 'TIFF' },
    });
  }
}

function pixelsOf(directory: Directory): number {
  return directory.value(WIDTH) * directory.value(HEIGHT);
}

function holdsSensorData({ value }: Directory): boolean {
  return SENSOR_MODELS.includes(value(COLOUR_MODEL)) || SENSOR_COMPRESSIONS.includes(value(COMPRESSION));
}

/** Whether the file is far larger than its one small page can explain. The rest is in a maker's own structure. */
function hidesMore(page: Directory, fileSize: number): boolean {
  return pixelsOf(page) < 1e6 && fileSize > 1e6 + 16 * pixelsOf(page) && !BULKY_TAGS.some(page.has);
}

/** In an ordinary TIFF, the same bytes can be the first pixels. */
async function hasPhaseOneBlock(reader: BlobReader, page: Directory): Promise<boolean> {
  const mark = textAt(await viewAt(reader, 8, 4), 0);
  return /IIII|MMMM/.test(mark) && page.has(STRIPS) && !(await page.list(STRIPS)).includes(8);
}

/** The directories below and after the first, as far as they can be read: a broken link does the first no harm. */
async function otherDirectories({ first, directoryAt }: TiffFile): Promise<Directory[]> {
  const found = [first];
  const seen = new Set([0]);
  try {
    for (const directory of found) {
      for (const start of [...(await directory.list(SUB_DIRECTORIES)), await directory.next()]) {
        if (seen.has(start) || found.length > MOST_DIRECTORIES) continue;
        seen.add(start);
        found.push(await directoryAt(start));
      }
    }
  } catch (error) {
    if (!(error instanceof CutOff || error instanceof Damaged)) throw error;
  }
  return found.slice(1);
}
