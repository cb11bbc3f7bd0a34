import type { Rect, Size } from '../crop/image-edit';
import { chain, invert, mapRect, scaling } from '../crop/matrix';
import type { ImageInfo } from '../inspect/image-info';
import { within } from '../render/job';
import type { PixelsWanted, Tile, Tiles } from '../render/tiles';
import type { TileRequest, Tiling } from './codec';
import type { CodecHost } from './codec-host';

/** Gives a codec's first, second or later host, and starts it if need be. */
export type Hosts = (n: number) => Pick<CodecHost, 'ask'>;

const MOST_HOSTS = 4;
/** Starting one more host takes about as long as decoding this many pixels. */
const PIXELS_FOR_A_HOST = 2e6;
/** How far a tilted drawing reads past its area, in decoded pixels. */
const MARGIN = 2;

/** WebKit reports 4 cores for any number below 8, and needs some of them to optimise the code. */
function freeCores(): number {
  const isWebKit = navigator.vendor?.startsWith('Apple');
  return Math.ceil((navigator.hardwareConcurrency || 1) / (isWebKit ? 2 : 1));
}

/** The greatest power of two that leaves enough pixels. It divides the tile, so that no mean spans a seam. */
function reductionFor({ tile }: Tiling, scale: number): number {
  const fits = (factor: number): boolean =>
    factor * scale <= 1 && tile.width % factor === 0 && tile.height % factor === 0;
  return [16, 8, 4, 2].find(fits) ?? 1;
}

function tilesUnder(tiling: Tiling, area: Rect, reduction: number): TileRequest[] {
  const stored = mapRect(invert(tiling.matrix), area);
  const margin = MARGIN * reduction;
  const { x, y, width, height } = within(tiling, {
    x: stored.x - margin,
    y: stored.y - margin,
    width: stored.width + 2 * margin,
    height: stored.height + 2 * margin,
  });
  const { tile } = tiling;
  const requests: TileRequest[] = [];
  for (let row = Math.floor(y / tile.height); row * tile.height < y + height; row++) {
    for (let column = Math.floor(x / tile.width); column * tile.width < x + width; column++) {
      requests.push({ column, row, reduction });
    }
  }
  return requests;
}

/** A thumbnail of another shape has bars, or is left over from before a crop. */
function asTiles(thumbnail: Tile | null, { width, height }: Size): Tiles | null {
  if (!thumbnail || Math.abs((thumbnail.width * height) / (thumbnail.height * width) - 1) > 0.02) return null;
  return {
    tiles: [thumbnail],
    width: thumbnail.width,
    height: thumbnail.height,
    matrix: scaling(width / thumbnail.width, height / thumbnail.height),
    covers: { x: 0, y: 0, width, height },
    serves: 0,
    averaged: false,
  };
}

/** Decodes and reduces the tiles under an area, on several hosts. Gives null if the picture has no tiles. */
export async function decodeTiles(
  hosts: Hosts,
  blob: Blob,
  info: ImageInfo,
  { area, scale, onThumbnail }: PixelsWanted,
  signal: AbortSignal,
): Promise<Tiles | null> {
  const worthStarting = Math.ceil((area.width * area.height) / PIXELS_FOR_A_HOST);
  const count = Math.max(1, Math.min(MOST_HOSTS, freeCores(), worthStarting));
  const [first, ...others] = Array.from({ length: count }, (_, n) => hosts(n));
  const tiling = await first.ask<Tiling | null>({ open: blob }, 0, signal);
  const helpers = tiling ? others : [];
  // Firefox and WebKit would compile the code again for each host.
  const compiled = helpers.length
    ? await first.ask<WebAssembly.Module>({ share: true }, 0, signal).catch(() => undefined)
    : undefined;
  // A host that cannot start leaves its share to the first.
  const opened = [
    tiling,
    ...helpers.map((host) => host.ask<Tiling | null>({ open: blob, compiled }, 0, signal).catch(() => null)),
  ];
  if (onThumbnail) {
    const thumbnail = asTiles(await first.ask<Tile | null>({ thumbnail: true }, 0, signal), info);
    if (thumbnail) onThumbnail(thumbnail);
  }
  if (!tiling) return null;

  const reduction = reductionFor(tiling, scale);
  const waiting = tilesUnder(tiling, area, reduction);
  const tiles: Tile[] = [];
  await Promise.all(
    opened.map(async (opening, n) => {
      if (!(await opening)) return;
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        tiles.push(await hosts(n).ask<Tile>(next, tiling.tile.width * tiling.tile.height, signal));
      }
    }),
  );
  return {
    tiles,
    width: Math.ceil(tiling.width / reduction),
    height: Math.ceil(tiling.height / reduction),
    matrix: chain(scaling(reduction), tiling.matrix),
    covers: area,
    serves: 1 / reduction,
    averaged: reduction > 1,
  };
}
