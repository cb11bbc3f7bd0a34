import type { ɵCropSession as CropSession } from 'ngx-image-intake/core';

/** A step is a fiftieth of the picture on view, and always reaches at least one pixel. */
function pixelsIn(steps: number, { state, layout }: CropSession): number {
  const onView = Math.max(state.picture.width, state.picture.height) / layout.camera.zoom;
  return Math.sign(steps) * Math.ceil((Math.abs(steps) * onView) / 50);
}

/** Each side takes half, and one that is at the picture's edge leaves its half to the other. */
const TURNS = [
  { side: 1, share: 0.5 },
  { side: -1, share: 1 },
  { side: 1, share: 1 },
];

export function moveBySteps(session: CropSession, right: number, down: number): void {
  session.apply({ move: [pixelsIn(right, session), pixelsIn(down, session)] });
}

export function resizeBySteps(session: CropSession, length: 'width' | 'height', steps: number): void {
  if (!steps) return;
  const goal = session.state.crop[length] + pixelsIn(steps, session);
  for (const { side, share } of TURNS) {
    const distance = (goal - session.state.crop[length]) * share * side;
    session.apply({ resize: [distance, distance], handle: length === 'width' ? [side, 0] : [0, side] });
  }
}
