import type { ɵCropSession as CropSession, ɵHandle as Handle, ɵPoint as Point } from 'ngx-image-intake/core';
import { ESCAPE_EVENT } from '../modal/escape-event';
import type { Listen } from '../zone/inject-listen';
import { gripOf, pointOn, preventFlings } from './grip';
import { wheelZoom } from './wheel-zoom';

export interface GestureTarget {
  /** Null while there is nothing to edit. */
  session(): CropSession | null;
  /** Draws the live state. */
  moved(): void;
  finished(): void;
}

const WHEEL_PAUSE_MS = 200;

/** Turns pointers and the wheel into changes of a session. It touches no Angular state until a gesture ends. */
export function watchGestures(
  listen: Listen,
  stage: HTMLElement,
  frame: HTMLElement,
  target: GestureTarget,
): void {
  const pointers = new Map<number, Point>();
  let replay: (() => void) | undefined;
  let backToStart: (() => void) | undefined;
  let wheelTimer: ReturnType<typeof setTimeout> | undefined;
  let unspentZoom = 1;

  const pointOf = (event: MouseEvent, session: CropSession): Point => pointOn(stage, session.stage, event);

  function begin(session: CropSession, part?: HTMLElement): void {
    const back = session.mark();
    const from = gripOf(pointers);
    const scale = session.layout.view[0];
    const handle = part?.dataset['handle']?.split(' ').map(Number) as Handle | undefined;
    const holdsFrame = part === frame && !session.fixedFrame;
    replay = () => {
      const { middle, spread } = gripOf(pointers);
      const onStage: Point = [middle[0] - from.middle[0], middle[1] - from.middle[1]];
      const distance: Point = [onStage[0] / scale, onStage[1] / scale];
      back();
      if (handle) session.apply({ resize: distance, handle });
      else if (holdsFrame) session.apply({ move: distance });
      else {
        const zoom = spread / from.spread;
        if (zoom !== 1) session.apply({ zoom, about: session.pointAt(from.middle) });
        session.pan(onStage);
      }
    };
  }

  function end(): void {
    pointers.clear();
    replay = backToStart = undefined;
    stage.classList.remove('intake-dragging');
    target.finished();
  }

  listen(stage, 'pointerdown', (event) => {
    const session = target.session();
    if (!session || event.button || (event.target === stage && !pointers.size)) return;
    event.preventDefault();
    frame.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    pointers.set(event.pointerId, pointOf(event, session));
    backToStart ??= session.mark();
    begin(session, pointers.size === 1 ? (event.target as HTMLElement) : undefined);
    stage.classList.add('intake-dragging');
    if (event.isTrusted) (event.target as Element).setPointerCapture(event.pointerId);
  });

  listen(stage, 'pointermove', (event) => {
    const session = pointers.has(event.pointerId) && target.session();
    if (!session) return;
    pointers.set(event.pointerId, pointOf(event, session));
    replay?.();
    target.moved();
  });

  preventFlings(listen, stage, pointers);

  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    listen(stage, type, ({ pointerId }) => {
      if (!pointers.delete(pointerId)) return;
      const session = target.session();
      if (pointers.size && session) begin(session);
      else end();
    });
  }

  /** Keys would be undone by the drag's next move. Escape cancels the drag, and leaves a dialog open. */
  function interrupt(event: Event, cancels: boolean): void {
    if (!backToStart) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!cancels) return;
    backToStart();
    end();
  }
  listen(frame, 'keydown', (event) => interrupt(event, event.key === 'Escape'));
  listen(frame, ESCAPE_EVENT as keyof HTMLElementEventMap, (event) => interrupt(event, true));

  listen(stage, 'wheel', (event) => {
    const session = target.session();
    if (!session || event.target === stage || pointers.size) return;
    unspentZoom *= wheelZoom(event);
    const before = session.layout;
    const { width } = session.state.crop;
    session.apply({ zoom: unspentZoom, about: session.pointAt(pointOf(event, session)) });
    const changed =
      session.state.crop.width !== width || Math.abs(session.layout.view[0] / before.view[0] - 1) > 1e-6;
    // Steps too small for a whole pixel add up. At a limit they do not.
    if (changed || Math.abs(unspentZoom - 1) > 0.1) unspentZoom = 1;
    // With nothing left to zoom, a new turn of the wheel scrolls the page.
    if (!changed && !wheelTimer && !event.ctrlKey) return;
    event.preventDefault();
    target.moved();
    clearTimeout(wheelTimer);
    wheelTimer = setTimeout(() => {
      wheelTimer = undefined;
      if (!pointers.size) target.finished();
    }, WHEEL_PAUSE_MS);
  });
}
