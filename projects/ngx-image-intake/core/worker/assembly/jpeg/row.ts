import { BLOCK, peek, readDetail, readMean, skipDetail } from './huffman';
import { fullBlock, halfBlock, meanOfBlock, quarterBlock } from './idct';

/** One of the three components, as `../../jpeg/planes.ts` writes it. */
@unmanaged
class Component {
  rows: usize;
  stride: usize;
  side: usize;
  across: usize;
  down: usize;
  dcTable: usize;
  acTable: usize;
  scales: usize;
  mean: i32;
}

const COMPONENT_BYTES: usize = 64;

/** Passes the restart marker that is due, after which the means start anew. Gives 0 if it is not there. */
function restart(position: u32, components: usize, count: u32): u32 {
  position = ((position + 1) & ~7) - 1;
  if (((peek(position) >> 48) as u32) !== 0xffd0 + (count & 7)) return 0;
  for (let n: usize = 0; n < 3; n++) changetype<Component>(components + n * COMPONENT_BYTES).mean = 0;
  return position - 16;
}

function decodeUnit(position: u32, components: usize, column: usize, wanted: bool): u32 {
  for (let at = components; at < components + 3 * COMPONENT_BYTES; at += COMPONENT_BYTES) {
    const component = changetype<Component>(at);
    const side = component.side;
    const stride = component.stride;
    for (let y: usize = 0; y < component.down; y++) {
      for (let x: usize = 0; x < component.across; x++) {
        position = readMean(position, component.dcTable, at + offsetof<Component>('mean'));
        if (!position) return 0;
        const to = component.rows + (y * stride + column * component.across + x) * side;
        if (wanted && side > 1) {
          position = readDetail(position, component.acTable);
          if (side === 8) fullBlock(component.scales, to, stride);
          else if (side === 4) halfBlock(component.scales, to, stride);
          else quarterBlock(component.scales, to, stride);
          for (let part: usize = 0; part < 128; part += 32) {
            v128.store(part, i32x4.splat(0), BLOCK);
            v128.store(part, i32x4.splat(0), BLOCK + 16);
          }
        } else {
          position = skipDetail(position, component.acTable);
          if (wanted) meanOfBlock(component.scales, to);
        }
        if (!position) return 0;
      }
    }
  }
  return position;
}

export function decodeRow(
  position: u32,
  components: usize,
  row: u32,
  units: u32,
  interval: u32,
  first: u32,
  end: u32,
): u32 {
  for (let column: u32 = 0; column < units && position; column++) {
    const unit = row * units + column;
    if (interval && unit && unit % interval === 0)
      position = restart(position, components, unit / interval - 1);
    if (position)
      position = decodeUnit(position, components, column - first, column >= first && column < end);
  }
  return position;
}
