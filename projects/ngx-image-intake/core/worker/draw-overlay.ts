import { chain, mapRect, rectOnto, scaling } from '../src/crop/matrix';
import { drawShapes } from '../src/marks/shapes';
import type { Overlay, Plan } from '../src/render/job';
import type { Context } from './canvas';

/**
 * Draws marks and a watermark on an output. Where the browser lets no pixels be read, the redactions are still
 * `unfilled`. Such an output is only ever shown, so it is enough to cover them.
 */
export function drawOverlay(context: Context, plan: Plan, overlay: Overlay, unfilled: boolean): void {
  const { box } = plan;
  const { redactions, shapes, stamp } = overlay;
  const toOutput = chain(plan.matrix, rectOnto(plan.crop, box));
  context.save();
  context.beginPath();
  context.rect(box.x, box.y, box.width, box.height);
  context.clip();
  context.setTransform(...toOutput);
  if (unfilled) redactions.forEach(({ x, y, width, height }) => context.fillRect(x, y, width, height));
  drawShapes(context, shapes, toOutput);
  context.restore();
  if (!stamp) return;
  const { x, y, width, height } = mapRect(scaling(plan.width, plan.height), stamp.place);
  context.globalAlpha = stamp.opacity;
  context.drawImage(stamp.bitmap, x, y, width, height);
  context.globalAlpha = 1;
  stamp.bitmap.close();
}
