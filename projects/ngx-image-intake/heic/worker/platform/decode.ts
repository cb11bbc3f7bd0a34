// Decodes a HEIC's tiles with the platform's HEVC decoder. Whatever it throws on is left to libheif.
import type { CodecRequest } from '../../../core/src/codec/codec';
import type { Tile } from '../../../core/src/render/tiles';
import { turnPixels } from '../../../core/worker/turn-pixels';
import { HeifItems } from './heif-items';
import { Picture } from './picture';

/** That of the file that was opened last. */
let primary: Picture | undefined;

async function thumbnailOf(items: HeifItems): Promise<Tile | null> {
  const [item] = items.references('thmb').find(([, of]) => of === items.primary) ?? [];
  if (!item) return null;
  const picture = new Picture(items, item);
  const { width, height, data } = await picture
    .tile({ column: 0, row: 0, reduction: 1 })
    .finally(() => picture.close());
  const { matrix, ...whole } = picture.tiling;
  if (width < whole.width || height < whole.height) return null;
  const upright = new Uint8ClampedArray(data.length);
  turnPixels(data, width, matrix, upright);
  return { x: 0, y: 0, ...(matrix[0] ? { width, height } : { width: height, height: width }), data: upright };
}

export async function decode(_: unknown, request: CodecRequest): Promise<unknown> {
  if ('column' in request) return primary?.tile(request);
  if ('thumbnail' in request) return primary && thumbnailOf(primary.items).catch(() => null);
  // It has no code to share, and is never asked for a whole picture.
  if (!('open' in request)) return undefined;
  primary?.close();
  const items = await HeifItems.open(request.open);
  primary = new Picture(items, items.primary);
  return primary.tiling;
}
