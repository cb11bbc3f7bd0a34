import type { ɵCropSession as CropSession, ɵPoint as Point } from 'ngx-image-intake/core';
import { gripOf, pointOn, preventFlings } from '../cropper/grip';
import { wheelZoom } from '../cropper/wheel-zoom';
import { ESCAPE_EVENT } from '../modal/escape-event';
import type { Listen } from '../zone/inject-listen';
import { panLens, zoomLens } from './lens';
import type { MarkController } from './mark-controller';
import { panning, startDrag, type Drag } from './mark-drags';

export interface GestureHost {
  /** What a new text says until the user has typed. */
  newText(): string;
  /** A drag or a click has ended. */
  ended(added: boolean): void;
}

/** In the stage's pixels: how near a pointer must come to a grip, and how far a click may slip. */
const REACH = { finger: 22, other: 12 };
const SLIP = { finger: 8, other: 3 };
const MIDDLE_BUTTON = 1;
const WHEEL_PAUSE_MS = 200;

/** One pointer draws, moves or resizes. Two fingers, the wheel and the middle button change only the view. */
export function watchMarkGestures(
  listen: Listen,
  surface: HTMLElement,
  marks: MarkController,
  host: GestureHost,
): void {
  const pointers = new Map<number, Point>();
  let single: { drag: Drag; from: Point; slip: number; hasMoved: boolean } | undefined;
  let pinch: (() => void) | undefined;
  let wheelTimer: ReturnType<typeof setTimeout> | undefined;
  const sessionNow = (): CropSession | null => (surface.closest('fieldset[disabled]') ? null : marks.session);

  function dropDrag(): void {
    if (single?.drag.adds) marks.index.set(-1);
    single = undefined;
    marks.crop.session?.revert();
    marks.crop.redraw();
  }

  function startPinch(session: CropSession): void {
    const [from, { camera }] = [gripOf(pointers), session.layout];
    pinch = () => {
      const { middle, spread } = gripOf(pointers);
      session.lens = camera;
      zoomLens(session, spread / from.spread, from.middle);
      panLens(session, [middle[0] - from.middle[0], middle[1] - from.middle[1]]);
      marks.crop.redraw();
    };
  }

  listen(surface, 'pointerdown', (event) => {
    // The crop's own gestures listen further up.
    event.stopPropagation();
    const session = sessionNow();
    if (!session || event.button > MIDDLE_BUTTON) return;
    event.preventDefault();
    if (!pointers.size) marks.finishTyping();
    surface.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    const from = pointOn(surface, session.stage, event);
    pointers.set(event.pointerId, from);
    if (pointers.size > 1) {
      dropDrag();
      return startPinch(session);
    }
    const kind = event.pointerType === 'touch' ? 'finger' : 'other';
    const drag = event.button
      ? panning(marks, session, from)
      : startDrag(marks, session, from, REACH[kind], host.newText());
    single = { drag, from, slip: SLIP[kind], hasMoved: false };
  });

  listen(surface, 'pointermove', (event) => {
    const session = pointers.has(event.pointerId) && sessionNow();
    if (!session) return;
    const to = pointOn(surface, session.stage, event);
    pointers.set(event.pointerId, to);
    if (!single) return pinch?.();
    single.hasMoved ||= Math.hypot(to[0] - single.from[0], to[1] - single.from[1]) > single.slip;
    if (single.hasMoved) single.drag.move(to);
  });

  preventFlings(listen, surface, pointers);

  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    listen(surface, type, ({ pointerId }) => {
      if (!pointers.delete(pointerId)) return;
      const session = sessionNow();
      if (pointers.size && session) return startPinch(session);
      const ended = single;
      single = pinch = undefined;
      if (type === 'pointerup' && ended && !ended.hasMoved) ended.drag.click?.();
      marks.crop.finishChange();
      if (ended) host.ended(!!ended.drag.adds);
    });
  }

  /** Keys would be undone by the drag's next move. Escape cancels the drag, and leaves a dialog open. */
  function interrupt(event: Event, cancels: boolean): void {
    if (!pointers.size) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!cancels) return;
    pointers.clear();
    dropDrag();
  }
  listen(surface, 'keydown', (event) => interrupt(event, event.key === 'Escape'));
  listen(surface, ESCAPE_EVENT as keyof HTMLElementEventMap, (event) => interrupt(event, true));

  listen(surface, 'wheel', (event) => {
    event.stopPropagation();
    const session = sessionNow();
    if (!session || pointers.size) return;
    const before = session.layout.camera.zoom;
    zoomLens(session, wheelZoom(event), pointOn(surface, session.stage, event));
    // With nothing left to zoom, a new turn of the wheel scrolls the page.
    if (Math.abs(session.layout.camera.zoom - before) < 1e-6 && !wheelTimer && !event.ctrlKey) return;
    event.preventDefault();
    marks.crop.redraw();
    clearTimeout(wheelTimer);
    wheelTimer = setTimeout(() => {
      wheelTimer = undefined;
      if (!pointers.size) marks.crop.finishChange();
    }, WHEEL_PAUSE_MS);
  });
}
