import { writeOverDraft } from './drafts';
import type { Write } from './events';
import { isFormBehind, quietly } from './form-state';
import { withFilesForBlanks } from './json-echo';
import type { PictureSettings } from './settings';
import { sameItems, tell, withForm, type PicturesState } from './state';
import { isBlank, isPicture, isRecord, listOf } from './value-items';
import { isReset, markSaved, mergeValue, writeValue } from './write-value';

/** Decides what the app means by a write. */
export function takeWrite(before: PicturesState, write: Write): PicturesState {
  const { form, settings } = before;
  const items = listOf(write.value);
  const isOwn = form.delivered && sameItems(items, form.known);
  const state = noteWrite(before, items, isOwn);

  // The form's old value again, while a newer one waits to be taken.
  if (write.kind === 'set' && before.start && sameItems(items, form.held) && isFormBehind(before))
    return state;
  // An app resets a form to its own value to mark it as saved.
  if (write.kind === 'reset' && isOwn && items.length) return markSaved(state, items);
  // Pictures may have been added before there was a control.
  if (write.kind === 'first' && state.changed && state.draft !== 'restored')
    return withForm(markSaved(state, items), { quiet: undefined });

  const blanks = items.filter(isBlank).length;
  const filled = blanks ? withFilesForBlanks(items, state) : items;
  if (blanks && (form.echoes.length || filled.filter(isBlank).length < blanks)) {
    // Only an autosave's JSON has `{}` for files of ours. So what it lacks is newer than it, and was not removed.
    const merged = mergeValue(state, items);
    const urlIsToCome = settings.transport && (settings.storedUrl || settings.adapter);
    return urlIsToCome ? withForm(merged, { known: filled }) : quietly(merged);
  }

  const hasDraft = state.draft === 'restored' || state.offer;
  const written = hasDraft ? writeOverDraft(state, write) : writeValue(state, write);
  const told = isReset(write.kind) ? tell(written, { type: 'reset', kind: write.kind }) : written;
  return blanks ? quietly(withForm(told, { blanks })) : told;
}

/** A record that cannot be shown stays in the form until the next change. A blank does not. */
function noteWrite(state: PicturesState, items: unknown[], delivered: boolean): PicturesState {
  const known = items.filter((item) => isBlank(item) || isPicture(item, state.settings));
  return withForm(state, { known, held: items, delivered, blanks: 0 });
}

/** Reads the form's records again, when an adapter has come that they had to wait for. */
export function rereadRecords(state: PicturesState, earlier: PictureSettings): PicturesState {
  const { held } = state.form;
  if (earlier.adapter || !state.settings.adapter || !held.some(isRecord)) return state;
  return takeWrite(withForm(state, { held: [] }), { value: held, kind: 'set' });
}
