import type { Size, ɵPoint as Point } from 'ngx-image-intake/core';
import type { Listen } from '../zone/inject-listen';

/** Where a pointer is, in the own pixels of a stage of some size, whatever scale its ancestors have. */
export function pointOn(stage: Element, size: Size, { clientX, clientY }: MouseEvent): Point {
  const { left, top, width, height } = stage.getBoundingClientRect();
  return [((clientX - left) * size.width) / width, ((clientY - top) * size.height) / height];
}

/** The middle of the first two pointers, and the distance between them. */
export function gripOf(pointers: Map<number, Point>): { middle: Point; spread: number } {
  const [[x, y], [u, v] = [x, y]] = pointers.values();
  return { middle: [(x + u) / 2, (y + v) / 2], spread: Math.hypot(x - u, y - v) || 1 };
}

/** Despite `touch-action`, Chromium starts an unseen fling after a quick drag, and spends the next tap on ending it. */
export function preventFlings(listen: Listen, stage: Element, pointers: Map<number, Point>): void {
  listen(stage, 'touchmove', (event) => pointers.size && event.cancelable && event.preventDefault());
}
