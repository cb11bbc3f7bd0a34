import { askForEdit, closeEditors, configure, refitStale } from './changes';
import { valuesOf } from './derive';
import { addPick, advancePicks } from './picks';
import { changePresence } from './presence';
import { refuse, sameItems, type PictureEvent, type PicturesState } from './state';
import { advanceUploads } from './uploads';
import { itemsOf, startAnew, writeValue } from './write-value';

type Apply = (state: PicturesState, event: PictureEvent) => PicturesState;

/**
 * The state after an event. It is pure, but for calling the app's own adapter and rules. By default it knows only
 * the events that can come before a field has loaded its code: `nextState` knows them all.
 */
export function step(before: PicturesState, event: PictureEvent, apply: Apply = applyEarly): PicturesState {
  // A closed state only follows its form, and a removal that the app may have carried out already.
  const isHeard =
    before.presence !== 'closed' || event.type === 'written' || event.type === 'removalAnswered';
  if (!isHeard) return { ...before, notices: [] };
  const state = settle(apply({ ...before, notices: [] }, event));
  const formHas = event.type === 'written' ? itemsOf(event.value, before) : valuesOf(before);
  return sameItems(valuesOf(state), formHas) ? state : { ...state, revision: state.revision + 1 };
}

/** Brings every picture in line with the settings, whatever the event was. */
function settle(state: PicturesState): PicturesState {
  if (state.presence === 'closed') return state;
  const allowed = state.settings.disabled ? closeEditors(state) : state;
  return advanceUploads(refitStale(advancePicks(allowed)));
}

export function applyEarly(state: PicturesState, event: PictureEvent): PicturesState {
  switch (event.type) {
    case 'written':
      return writeValue(state, event);
    case 'configured':
      return configure(state, event.settings);
    case 'presenceChanged':
      return changePresence(state, event.presence);
    case 'draftCleared':
      return startAnew(state);
    case 'picked':
      return addPick(state, event.files);
    case 'pickRefused':
      return refuse(state, event.refusals);
    case 'editAsked':
      return askForEdit(state, event.id);
    default:
      return state;
  }
}
