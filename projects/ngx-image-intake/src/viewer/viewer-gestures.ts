import type { ɵPoint as Point } from 'ngx-image-intake/core';
import { gripOf, preventFlings } from '../cropper/grip';
import { wheelZoom } from '../cropper/wheel-zoom';
import type { Listen } from '../zone/inject-listen';
import type { ViewerStage } from './viewer-stage';

const SWIPE_PIXELS = 60;
const DOUBLE_CLICK_ZOOM = 2.5;

/** A pinch or the wheel zooms. A drag pans a picture that is zoomed in, and swipes one that is not. */
export function watchViewerGestures(
  listen: Listen,
  element: HTMLElement,
  stage: ViewerStage,
  swiped: (towards: 'left' | 'right') => void,
): void {
  const pointers = new Map<number, Point>();
  /** Where a swipe began, for as long as the gesture can still be one. */
  let swipeStart: Point | null = null;

  /** From the stage's centre, in its own pixels. */
  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = element.getBoundingClientRect();
    const scale = stage.size.width / width;
    return [(clientX - left - width / 2) * scale, (clientY - top - height / 2) * scale];
  }

  const isOnButton = ({ target }: Event): boolean => !!(target as Element).closest('button');

  listen(element, 'pointerdown', (event) => {
    if (event.button || isOnButton(event)) return;
    pointers.set(event.pointerId, pointOf(event));
    swipeStart = pointers.size === 1 && !stage.canZoomOut() ? pointOf(event) : null;
    stage.slide(0);
    if (event.isTrusted) element.setPointerCapture(event.pointerId);
  });

  listen(element, 'pointermove', (event) => {
    if (!pointers.has(event.pointerId)) return;
    const from = gripOf(pointers);
    pointers.set(event.pointerId, pointOf(event));
    const { middle, spread } = gripOf(pointers);
    if (swipeStart) return stage.slide(middle[0] - swipeStart[0]);
    stage.zoom(spread / from.spread, from.middle);
    stage.pan([middle[0] - from.middle[0], middle[1] - from.middle[1]]);
  });

  preventFlings(listen, element, pointers);

  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    listen(element, type, ({ pointerId }) => {
      const [start, end] = [swipeStart, pointers.get(pointerId)];
      if (!end) return;
      pointers.delete(pointerId);
      swipeStart = null;
      stage.slide(0);
      if (!start || type !== 'pointerup') return;
      const [across, down] = [end[0] - start[0], end[1] - start[1]];
      if (Math.abs(across) > Math.max(SWIPE_PIXELS, Math.abs(down))) swiped(across < 0 ? 'left' : 'right');
    });
  }

  listen(element, 'dblclick', (event) => {
    if (isOnButton(event)) return;
    if (stage.canZoomOut()) stage.zoomOutFully();
    else stage.zoom(DOUBLE_CLICK_ZOOM, pointOf(event));
  });

  listen(element, 'wheel', (event) => {
    event.preventDefault();
    stage.zoom(wheelZoom(event), pointOf(event));
  });
}
