import { BlobReader } from '../read/blob-reader';
import { detectFormat } from './detect-format';
import { parseBmp } from './formats/bmp';
import { parseGif } from './formats/gif';
import { parseHeif } from './formats/heif';
import { parseIco } from './formats/ico';
import { parseJpeg } from './formats/jpeg';
import { parseJxl } from './formats/jxl';
import { parsePng } from './formats/png';
import { parseSvg } from './formats/svg';
import { parseTiff } from './formats/tiff';
import { parseWebp } from './formats/webp';
import { Damaged, type Header, parsing } from './header';
import type { ImageFormat, ImageInfo } from './image-info';

const PARSERS: Record<ImageFormat, (reader: BlobReader) => Promise<Header>> = {
  jpeg: parseJpeg,
  png: parsePng,
  gif: parseGif,
  webp: parseWebp,
  avif: parseHeif,
  heic: parseHeif,
  jxl: parseJxl,
  bmp: parseBmp,
  ico: parseIco,
  tiff: parseTiff,
  svg: parseSvg,
};

/**
 * Tells a picture's format, upright size and animation from its header, whatever its name and `type`.
 * It decodes no pixels and needs no DOM.
 *
 * Fails with `empty-file`, `not-an-image`, `truncated-image`, `corrupt-image`, `file-unreadable`,
 * or `unsupported-format` for a picture that no browser opens, such as a camera's RAW file.
 */
export async function inspectImage(
  blob: Blob,
  { signal }: { signal?: AbortSignal } = {},
): Promise<ImageInfo> {
  return (await readHeader(blob, signal)).info;
}

export async function readHeader(
  blob: Blob,
  signal?: AbortSignal,
): Promise<{ info: ImageInfo } & Pick<Header, 'isWhole'>> {
  const reader = new BlobReader(blob, { signal, maxBlocks: 8 });
  const format = await detectFormat(reader);
  return parsing(format, async () => {
    const {
      orientation = 1,
      animated = false,
      alpha = false,
      isWhole,
      ...size
    } = await PARSERS[format](reader);
    const [width, height] = orientation > 4 ? [size.height, size.width] : [size.width, size.height];
    if (![width, height].every((side) => side > 0 && side < 2 ** 32)) throw new Damaged();
    const type = `image/${format === 'svg' ? 'svg+xml' : format === 'ico' ? 'x-icon' : format}`;
    return { info: { format, type, width, height, animated, alpha, orientation }, isWhole };
  });
}
