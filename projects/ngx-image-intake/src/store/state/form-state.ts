import { settledPictures, valuesOf } from './derive';
import type { Settled } from './picture';
import { sameItems, withForm, type PicturesState } from './state';

/** More than a user types while one save is under way. */
const MOST_ECHOES = 200;

/** Whether the store has a value that the form has not been given. */
export function isDeliveryDue(state: PicturesState): boolean {
  return !sameItems(valuesOf(state), state.form.known);
}

/** Whether the value that is due is no change by the user. */
export function isDeliveryQuiet(state: PicturesState): boolean {
  return !!state.form.quiet && sameItems(valuesOf(state), state.form.quiet);
}

/** Whether the app's model lacks the store's value. */
export function isFormBehind(state: PicturesState): boolean {
  return !sameItems(valuesOf(state), state.form.held);
}

/** Marks the value of now as one that an autosave need not hear of. */
export function quietly(state: PicturesState): PicturesState {
  return withForm(state, { quiet: valuesOf(state) });
}

/** `taken` is false where the form takes a value only later: on a blur, on a submit, or with its next field. */
export function noteDelivery(state: PicturesState, taken: boolean): PicturesState {
  const known = valuesOf(state);
  const echoes = [...state.form.echoes, signatureOf(settledPictures(state))].slice(-MOST_ECHOES);
  return withForm(state, {
    known,
    delivered: true,
    held: taken ? known : state.form.held,
    echoes,
    quiet: undefined,
  });
}

/** The pictures of a value and their captions, without keeping their files alive. */
export function signatureOf(pictures: readonly Settled[]): string {
  return JSON.stringify(pictures.map(({ id, record, value, caption }) => [id, value === record && caption]));
}
