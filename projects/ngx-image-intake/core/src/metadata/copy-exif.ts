import { APP0, findExif, isExif, jpegSegments } from '../inspect/formats/jpeg-segments';
import { parsing } from '../inspect/header';
import { BlobReader } from '../read/blob-reader';
import { filterExif } from './filter-exif';
import { exifSegment } from './orientation-exif';
import { Splice } from './splice';

type Block = Uint8Array | number[];

interface CopyOptions {
  location: boolean;
  width: number;
  height: number;
  /** Has the last word on the block that is written. */
  refine?: (block: Block) => Block | Promise<Block>;
}

/**
 * Puts a source JPEG's EXIF on a JPEG that was rendered from it, with orientation 1 and the new size.
 * The thumbnail and the maker note stay behind: they would show what was cropped away.
 * A source that is no JPEG, or has no EXIF, gives `jpeg` back as it is.
 */
export function copyExif(
  source: Blob,
  jpeg: Blob,
  { location, width, height, refine = (block) => block }: CopyOptions,
): Promise<Blob> {
  return parsing('jpeg', async () => {
    const from = new BlobReader(source);
    const [first, second] = await from.read(0, 2);
    const exif = first === 0xff && second === 0xd8 && (await findExif(from));
    if (!exif) return jpeg;

    const reader = new BlobReader(jpeg);
    const out = new Splice(jpeg);
    let at = 0;
    for await (const segment of jpegSegments(reader)) {
      if (!at && segment.kind !== APP0) {
        out.keep(0, (at = segment.start));
        out.add(
          exifSegment(
            await refine(filterExif(exif, { location, orientation: 1, rendered: { width, height } })),
          ),
        );
      }
      // An encoder may have written an EXIF block of its own.
      if (await isExif(reader, segment)) {
        out.keep(at, segment.start);
        at = segment.end;
      }
    }
    out.keep(at, jpeg.size);
    return out.toBlob('image/jpeg');
  });
}
