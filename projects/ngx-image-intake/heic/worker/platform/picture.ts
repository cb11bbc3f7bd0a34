import type { TileRequest, Tiling } from '../../../core/src/codec/codec';
import { colourTransform, type ColourTransform } from '../../../core/src/codec/colour-transform';
import { textAt } from '../../../core/src/inspect/header';
import type { Tile } from '../../../core/src/render/tiles';
import { reduceTile } from '../reduce';
import { coloursByNumber, toSrgb, type Colours, type ToSrgb } from '../to-srgb';
import { bytesIn, type HeifItems } from './heif-items';
import { HevcDecoder } from './hevc-decoder';
import { layoutOf, type Layout } from './layout';
import { videoSignalOf, type VideoSignal } from './video-signal';

/** One picture of a file, whose tiles the platform decodes. */
export class Picture {
  readonly tiling: Tiling;
  private readonly layout: Layout;
  private readonly signal: VideoSignal;
  private readonly transform?: ColourTransform;
  private readonly toSrgb: ToSrgb;
  private readonly decoder: HevcDecoder;

  constructor(
    readonly items: HeifItems,
    item: number,
  ) {
    this.layout = layoutOf(items, item);
    this.tiling = this.layout.tiling;
    const [firstTile] = this.layout.tiles;
    // A grid that states no colours has those of its first tile.
    const stated = [item, firstTile]
      .flatMap((each) => items.propertiesOf(each))
      .filter(([kind]) => kind === 'colr');
    const [nclx, icc] = [/nclx/, /prof|rICC/].map(
      (type) => stated.find(([, box]) => type.test(textAt(box, 0)))?.[1],
    );
    let colours: Colours = {};
    if (icc) colours = { profile: bytesIn(icc).slice(4) };
    else if (nclx) colours = coloursByNumber(nclx.getUint16(4), nclx.getUint16(6));
    // The kernels apply a phone's profile, and anything rarer is converted afterwards.
    const transform = colours.profile && colourTransform(colours.profile);
    if (transform && transform !== 'srgb') this.transform = transform;
    this.toSrgb = toSrgb(transform ? {} : colours);
    this.signal = nclx
      ? { matrix: nclx.getUint16(8), fullRange: nclx.getUint8(10) > 127 }
      : videoSignalOf(items.propertyOf(firstTile, 'hvcC'));
    this.decoder = new HevcDecoder();
  }

  async tile(request: TileRequest): Promise<Tile> {
    const { items, layout, tiling } = this;
    const item = layout.tiles[request.row * layout.columns + request.column];
    const rows = await this.decoder.decode(
      items.dataOf(item),
      items.propertyOf(item, 'hvcC'),
      tiling.tile,
      this.signal,
      this.transform,
    );
    return this.toSrgb(reduceTile(rows, tiling, request));
  }

  close(): void {
    this.decoder.close();
  }
}
