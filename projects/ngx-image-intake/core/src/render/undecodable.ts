import { IntakeError } from '../errors/intake-error';
import { isFrame, rareJpegCoding } from '../inspect/formats/jpeg-coding';
import { jpegSegments } from '../inspect/formats/jpeg-segments';
import { parsing } from '../inspect/header';
import type { ImageInfo } from '../inspect/image-info';
import { BlobReader } from '../read/blob-reader';

/**
 * Why a picture with a good header gave no pixels. `cause` is the failure of a decoder that the app gave, or of
 * the page. Decoders call damaged what they do not know, so the valid kinds that they lack are named here.
 */
export async function explainUndecodable(blob: Blob, info: ImageInfo, cause?: unknown): Promise<IntakeError> {
  const { format } = info;
  const params = { format: format.toUpperCase() };
  const unsupported = (message: string, key = 'error.unsupported'): IntakeError =>
    new IntakeError('unsupported-format', message, { format, key, params, ...(cause ? { cause } : {}) });
  const blamesFile = !(cause instanceof IntakeError) || /corrupt-image|unsupported-format/.test(cause.code);
  if (format === 'heic' && info.animated && blamesFile) {
    return unsupported(
      'This is a HEIF sequence, such as a burst or an animation, which cannot be opened here. Export one frame as JPEG or PNG.',
      'error.sequence',
    );
  }
  if (cause instanceof IntakeError) return cause;
  const coding = format === 'jpeg' && (await parsing(format, () => codingOf(new BlobReader(blob))));
  const name = coding || (format === 'jxl' ? 'JPEG XL' : format.toUpperCase());
  if (coding || (!cause && ['heic', 'tiff', 'avif', 'jxl'].includes(format))) {
    const cure = coding ? 'an ordinary JPEG or a PNG' : 'JPEG or PNG';
    return unsupported(`This browser cannot open this ${name} picture. Save it as ${cure}, and try again.`);
  }
  return new IntakeError(
    'corrupt-image',
    `This ${name} picture cannot be opened: it is damaged, or of a rare kind. Save it again as JPEG or PNG.`,
    { format, cause, key: 'error.damaged', params: { format: name } },
  );
}

async function codingOf(reader: BlobReader): Promise<string | undefined> {
  for await (const { kind, body } of jpegSegments(reader)) {
    if (isFrame(kind)) return rareJpegCoding(kind, (await reader.read(body, 1))[0]);
  }
  return undefined;
}
