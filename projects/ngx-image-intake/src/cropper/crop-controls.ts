import type { Signal } from '@angular/core';
import type { Listen } from '../zone/inject-listen';

/** What a toolbar or a key can do to a cropper. Directions are those on the screen. */
export interface CropControls {
  /** Whether a picture is shown. */
  readonly ready: Signal<boolean>;
  readonly canUndo: Signal<boolean>;
  readonly canRedo: Signal<boolean>;
  /** The straightening angle, in degrees. */
  readonly tilt: Signal<number>;
  /** The ratio in force. Null is a free shape. */
  readonly ratio: Signal<number | null>;
  /** Moves the frame, in steps of a fiftieth of the picture on view. */
  move(stepsRight: number, stepsDown: number): void;
  /** Widens and heightens the frame, in the same steps. Negative steps shrink it. */
  resize(stepsWider: number, stepsTaller: number): void;
  /** Above 1 zooms in. */
  zoom(factor: number): void;
  /** Quarter turns, clockwise. Where the rules leave no crop at that angle, it goes on to the next, and says why. */
  turn(quarters: number): void;
  /** Sets the angle, from -45 to 45. While a slider is held, `live` shows it without finishing the change. */
  straighten(degrees: number, options?: { live?: boolean }): void;
  flipX(): void;
  flipY(): void;
  setRatio(ratio: number | null): void;
  undo(): void;
  redo(): void;
  /** Returns to the first frame, and keeps the marks. It can be undone. */
  reset(): void;
}

export const ZOOM_STEP = 1.2;

export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const KEYS: Record<string, (cropper: CropControls) => void> = {
  '+': (cropper) => cropper.zoom(ZOOM_STEP),
  '=': (cropper) => cropper.zoom(ZOOM_STEP),
  '-': (cropper) => cropper.zoom(1 / ZOOM_STEP),
  r: (cropper) => cropper.turn(1),
  R: (cropper) => cropper.turn(-1),
  '[': (cropper) => cropper.straighten(cropper.tilt() - 1),
  ']': (cropper) => cropper.straighten(cropper.tilt() + 1),
  'Command+z': (cropper) => cropper.undo(),
  'Command+Shift+z': (cropper) => cropper.redo(),
  'Command+y': (cropper) => cropper.redo(),
};

/** Does what a key means. False if it means nothing here. */
function pressKey(
  cropper: CropControls,
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
): boolean {
  // Many layouts type brackets with AltGr, which reports the control key too.
  const command = (ctrlKey || metaKey) && !altKey;
  const arrow = !command && ARROWS[key];
  if (arrow) {
    const size = altKey ? 0.1 : 1;
    cropper[shiftKey ? 'resize' : 'move'](arrow[0] * size, arrow[1] * size);
    return true;
  }
  const action = KEYS[command ? `Command+${shiftKey ? 'Shift+' : ''}${key.toLowerCase()}` : key];
  action?.(cropper);
  return !!action;
}

/** All keys work on the frame. Undo and redo work on the toolbar too. */
export function watchKeys(
  listen: Listen,
  frame: Element,
  cropper: CropControls,
  enabled: () => boolean,
): void {
  const press = (event: KeyboardEvent): void => {
    // A text field among the app's tools has an undo of its own.
    const isTyping = (event.target as Element).matches('textarea, input:not([type=range])');
    if (enabled() && !isTyping && pressKey(cropper, event)) event.preventDefault();
  };
  listen(frame, 'keydown', press);
  listen(frame.closest('intake-image-cropper'), 'keydown', (event) => {
    if (event.target !== frame && (event.ctrlKey || event.metaKey) && !event.altKey) press(event);
  });
}
