import type { ɵPoint as Point } from 'ngx-image-intake/core';
import type { ViewerStage } from './viewer-stage';

export interface KeyTarget {
  stage: ViewerStage;
  /** Goes some pictures on or back, and no further than the ends. */
  step(pictures: number): void;
  /** Goes to the picture that lies on that side of this one. */
  stepTo(side: 'left' | 'right'): void;
}

export const ZOOM_STEP = 1.5;
const PAN_PIXELS = 60;

/** Arrows look around a picture that is zoomed in, and otherwise turn to its neighbours. */
function arrow(pan: Point, side?: 'left' | 'right'): (viewer: KeyTarget) => void {
  return (viewer) => {
    if (viewer.stage.canZoomOut()) viewer.stage.pan(pan);
    else if (side) viewer.stepTo(side);
  };
}

const KEYS: Record<string, (viewer: KeyTarget) => void> = {
  ArrowLeft: arrow([PAN_PIXELS, 0], 'left'),
  ArrowRight: arrow([-PAN_PIXELS, 0], 'right'),
  ArrowUp: arrow([0, PAN_PIXELS]),
  ArrowDown: arrow([0, -PAN_PIXELS]),
  PageUp: (viewer) => viewer.step(-1),
  PageDown: (viewer) => viewer.step(1),
  Home: (viewer) => viewer.step(-Infinity),
  End: (viewer) => viewer.step(Infinity),
  '+': ({ stage }) => stage.zoom(ZOOM_STEP),
  '=': ({ stage }) => stage.zoom(ZOOM_STEP),
  '-': ({ stage }) => stage.zoom(1 / ZOOM_STEP),
  '0': ({ stage }) => stage.zoomOutFully(),
};

/** Does what a key means. The browser keeps its own shortcuts, and a long caption the keys that scroll it. */
export function pressViewerKey(viewer: KeyTarget, event: KeyboardEvent): void {
  const action = KEYS[event.key];
  const scrolls = /Up|Down/.test(event.key) && (event.target as Element).matches('.intake-caption');
  if (!action || scrolls || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action(viewer);
}
