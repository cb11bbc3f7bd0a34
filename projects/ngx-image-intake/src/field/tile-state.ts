import type { FieldPicture } from '../store/field-picture';
import { settledOf, type Picture } from '../store/state/picture';
import type { IntakeTexts } from '../texts/texts';
import type { TileAction } from './field-actions';
import type { TileHost } from './tile-host';
import { wordRefusal } from './word-refusal';

/** A picture, and its place in the value. */
export interface Tile {
  picture: Picture;
  described: FieldPicture;
  index: number;
  count: number;
}

/** Why a picture keeps the form invalid, and the button that may mend it. */
export interface Problem {
  text: string;
  cure?: 'retry' | 'retryUpload';
  /** The user's own doing, on a button that names the picture. */
  isCancel?: boolean;
}

export function problemOf(picture: Picture, texts: IntakeTexts): Problem | null {
  if (picture.state === 'stalled') return { text: texts.error(picture.error), cure: 'retry' };
  if (picture.state === 'invalid') return { text: wordRefusal(texts, picture.refusal) };
  const settled = settledOf(picture);
  if (settled?.state !== 'uploadFailed') return null;
  if (!settled.error) return { text: texts.uploadCancelled, cure: 'retryUpload', isCancel: true };
  return { text: texts.error(settled.error), cure: 'retryUpload' };
}

/** Whether it is on its way to the editor, or waits for Try again, and can go back to what it was. */
export function canCancel(picture: Picture): boolean {
  if (!('order' in picture) || !picture.kept || picture.order.purpose === 'refit') return false;
  return picture.state === 'stalled' || (picture.state === 'preparing' && picture.order.ask);
}

export function actionsOf({ described }: Tile, field: TileHost): TileAction[] {
  if (field.readonly()) return [];
  const actions: TileAction[] =
    field.layout() === 'single'
      ? ['edit', 'replace', 'remove']
      : ['moveEarlier', 'edit', 'remove', 'moveLater'];
  return described.kind === 'document' ? actions.filter((action) => action !== 'edit') : actions;
}

/** Whether an action has nothing to do now. Its button stays, so that it keeps the focus. */
export function isIdle(action: TileAction, { picture, described, index, count }: Tile): boolean {
  if (described.status === 'removing') return true;
  if (action === 'edit') return 'order' in picture;
  return action === 'moveEarlier' ? index === 0 : action === 'moveLater' && index === count - 1;
}
