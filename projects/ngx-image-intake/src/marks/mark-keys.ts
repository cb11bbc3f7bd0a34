import { ARROWS } from '../cropper/crop-controls';
import type { MarkController } from './mark-controller';

export const MARK_ZOOM_STEP = 1.5;

const KEYS: Record<string, (marks: MarkController) => void> = {
  '+': (marks) => marks.zoom(MARK_ZOOM_STEP),
  '=': (marks) => marks.zoom(MARK_ZOOM_STEP),
  '-': (marks) => marks.zoom(1 / MARK_ZOOM_STEP),
  Delete: (marks) => marks.remove(),
  Backspace: (marks) => marks.remove(),
};

/** Does what a key means on a mark. False if it means nothing there. Undo and redo are the cropper's. */
export function pressMarkKey(
  marks: MarkController,
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
): boolean {
  if ((ctrlKey || metaKey) && !altKey) return false;
  const arrow = ARROWS[key];
  const size = altKey ? 1 / 8 : 1;
  if (arrow) marks[shiftKey ? 'resize' : 'move'](arrow[0] * size, arrow[1] * size);
  else KEYS[key]?.(marks);
  return !!(arrow || KEYS[key]);
}
