import type { ɵCropSession as CropSession, ɵHandle as Handle, ɵPoint as Point } from 'ngx-image-intake/core';
import { ESCAPE_EVENT } from '../modal/escape-event';
import type { Listen } from '../zone/inject-listen';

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

  /** In the stage's own pixels, whatever scale its ancestors have. */
  function pointOf({ clientX, clientY }: MouseEvent, { stage: size }: CropSession): Point {
    const { left, top, width, height } = stage.getBoundingClientRect();
    return [((clientX - left) * size.width) / width, ((clientY - top) * size.height) / height];
  }

  /** The middle of the first two pointers, and the distance between them. */
  function grip(): [x: number, y: number, spread: number] {
    const [[x, y], [u, v] = [x, y]] = pointers.values();
    return [(x + u) / 2, (y + v) / 2, Math.hypot(x - u, y - v) || 1];
  }

  function begin(session: CropSession, part?: HTMLElement): void {
    const back = session.mark();
    const [x, y, spread] = grip();
    const scale = session.layout.view[0];
    const handle = part?.dataset['handle']?.split(' ').map(Number) as Handle | undefined;
    const holdsFrame = part === frame && !session.fixedFrame;
    replay = () => {
      const [toX, toY, toSpread] = grip();
      const distance: Point = [(toX - x) / scale, (toY - y) / scale];
      back();
      if (handle) session.apply({ resize: distance, handle });
      else if (holdsFrame) session.apply({ move: distance });
      else {
        if (toSpread !== spread) session.apply({ zoom: toSpread / spread, about: session.pointAt([x, y]) });
        session.pan([toX - x, toY - y]);
      }
    };
  }

  function end(): void {
    pointers.clear();
    replay = backToStart = undefined;
    stage.classList.remove('dragging');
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
    stage.classList.add('dragging');
    if (event.isTrusted) (event.target as Element).setPointerCapture(event.pointerId);
  });

  listen(stage, 'pointermove', (event) => {
    const session = pointers.has(event.pointerId) && target.session();
    if (!session) return;
    pointers.set(event.pointerId, pointOf(event, session));
    replay?.();
    target.moved();
  });

  // Despite `touch-action`, Chromium starts an unseen fling after a quick drag, and spends the next tap on ending it.
  listen(stage, 'touchmove', (event) => pointers.size && event.cancelable && event.preventDefault());

  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    listen(stage, type, ({ pointerId }) => {
      if (!pointers.delete(pointerId)) return;
      const session = target.session();
      if (pointers.size && session) begin(session);
      else end();
    });
  }

  listen(frame, 'keydown', (event) => {
    if (!backToStart) return;
    // Keys would be undone by the drag's next move. Escape calls the drag off, and leaves a dialog open.
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.key !== 'Escape') return;
    backToStart();
    end();
  });

  listen(frame, ESCAPE_EVENT as 'cancel', (event) => {
    if (!backToStart) return;
    event.preventDefault();
    backToStart();
    end();
  });

  listen(stage, 'wheel', (event) => {
    const session = target.session();
    if (!session || event.target === stage || pointers.size) return;
    const pixels = event.deltaY * [1, 16, 400][event.deltaMode];
    // A pinch on a trackpad comes as small steps with the control key.
    unspentZoom *= Math.exp(-Math.max(-120, Math.min(120, pixels * (event.ctrlKey ? 5 : 1))) / 500);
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
