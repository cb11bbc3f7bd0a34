import {
  ɵchangesNothing as changesNothing,
  ɵplanRender as planRender,
  ɵreadThumbnail as readThumbnail,
  type ImageEdit,
  type OpenImage,
} from 'ngx-image-intake/core';

/** A JPEG's own thumbnail, framed as the picture will be. It is null where there is none that fits. */
export async function roughCopyOf(
  { blob, info }: OpenImage,
  { crop, rotate, flipX, flipY }: ImageEdit,
  open: (thumbnail: Blob) => Promise<OpenImage>,
): Promise<Blob | null> {
  const thumbnail = await readThumbnail(blob, info);
  if (!thumbnail || changesNothing(info, planRender(info, { crop, rotate, flipX, flipY }))) return thumbnail;
  const small = await open(thumbnail);
  const scale = Math.min(small.info.width / info.width, small.info.height / info.height);
  const smallCrop = crop && {
    x: scale * crop.x,
    y: scale * crop.y,
    width: scale * crop.width,
    height: scale * crop.height,
  };
  return (await small.render({ crop: smallCrop, rotate, flipX, flipY }).finally(small.close)).file;
}
