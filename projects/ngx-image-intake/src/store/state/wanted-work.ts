import {
  settledOf,
  type Editing,
  type Picture,
  type Preparing,
  type Transforming,
  type Uploading,
} from './picture';
import type { PicturesState } from './state';

export type Work =
  | { kind: 'prepare'; picture: Preparing }
  | { kind: 'transform'; picture: Transforming }
  | { kind: 'edit'; picture: Editing }
  | { kind: 'upload'; picture: Uploading }
  | { kind: 'confirmRemoval'; picture: Picture };

/** The work that should be running now, by a key that stays the same for as long as it should. */
export function wantedWork({ pictures, removals, presence }: PicturesState): Map<string, Work> {
  const wanted = new Map<string, Work>();
  for (const picture of pictures) {
    // The app may have carried a removal out already, so even a paused store waits for its answer.
    if (removals.includes(picture.id))
      wanted.set(`remove ${picture.id}`, { kind: 'confirmRemoval', picture });
    if (presence === 'paused') continue;
    const settled = settledOf(picture);
    if (picture.state === 'transforming')
      wanted.set(`transform ${picture.ticket}`, { kind: 'transform', picture });
    if (picture.state === 'preparing') wanted.set(`prepare ${picture.ticket}`, { kind: 'prepare', picture });
    if (settled?.state === 'uploading')
      wanted.set(`upload ${settled.ticket}`, { kind: 'upload', picture: settled });
  }
  // There is one editor, and pictures come to it in their order.
  const asking = pictures.filter((picture) => 'ticket' in picture && 'order' in picture && picture.order.ask);
  const next = asking.find((picture) => picture.state === 'editing');
  // A pick waits for its field to come back, while an edit was asked for just now.
  const canOpen = presence === 'hidden' ? next?.order.purpose === 'edit' : presence !== 'paused';
  if (next && next === asking[0] && canOpen)
    wanted.set(`edit ${next.ticket}`, { kind: 'edit', picture: next });
  return wanted;
}
