import {
  askForEdit,
  closeEditor,
  configure,
  closeEditors,
  refitStale,
  takeGlimpse,
  takeOutcome,
} from './changes';
import { valuesOf } from './derive';
import { answerRemoval, askForRemoval, caption, move } from './gallery';
import { addPick, advancePicks } from './picks';
import { changePresence, retry } from './recovery';
import { restore } from './restore';
import { refuse, sameItems, type PictureEvent, type PicturesState } from './state';
import { advanceUploads, cancelUpload, failUpload, notePart } from './uploads';
import { itemsOf, startAnew, writeValue } from './write-value';

/** The state after an event. It is pure, but for calling the app's own adapter and rules. */
export function nextState(before: PicturesState, event: PictureEvent): PicturesState {
  // A closed state only follows its form, and a removal that the app may have carried out already.
  const isHeard =
    before.presence !== 'closed' || event.type === 'written' || event.type === 'removalAnswered';
  if (!isHeard) return { ...before, notices: [] };
  const state = settle(apply({ ...before, notices: [] }, event));
  const formHas = event.type === 'written' ? itemsOf(event.value, state.settings) : valuesOf(before);
  return sameItems(valuesOf(state), formHas) ? state : { ...state, revision: state.revision + 1 };
}

/** Brings every picture in line with the settings, whatever the event was. */
function settle(state: PicturesState): PicturesState {
  if (state.presence === 'closed') return state;
  const allowed = state.settings.disabled ? closeEditors(state) : state;
  return advanceUploads(refitStale(advancePicks(allowed)));
}

function apply(state: PicturesState, event: PictureEvent): PicturesState {
  switch (event.type) {
    case 'written':
      return writeValue(state, event);
    case 'configured':
      return configure(state, event.settings);
    case 'presenceChanged':
      return changePresence(state, event.presence);
    case 'draftRestored':
      return restore(state, event.pictures);
    case 'draftCleared':
      return startAnew(state);
    case 'picked':
      return addPick(state, event.files);
    case 'pickRefused':
      return refuse(state, event.refusals);
    case 'editAsked':
      return askForEdit(state, event.id);
    case 'removalAsked':
      return askForRemoval(state, event.id);
    case 'moved':
      return move(state, event.id, event.to);
    case 'captioned':
      return caption(state, event.id, event.caption);
    case 'uploadCancelled':
      return cancelUpload(state, event.id);
    case 'retried':
      return retry(state, event.id);
    case 'glimpsed':
      return takeGlimpse(state, event.ticket, event.glimpse);
    case 'prepared':
      return takeOutcome(state, event.ticket, event.outcome);
    case 'editorClosed':
      return closeEditor(state, event.ticket, event.edit);
    case 'removalAnswered':
      return answerRemoval(state, event.id, event.allowed);
    case 'checkpointReached':
      return notePart(state, event.ticket, event.file, { checkpoint: event.checkpoint });
    case 'partSent':
      return notePart(state, event.ticket, event.file, { answer: { response: event.response } });
    case 'uploadFailed':
      return failUpload(state, event.ticket, event.error);
  }
}
