import { tellAbandoned } from './abandoned';
import { askForEdit, closeEditors, configure, refitStale, setEdit } from './changes';
import { departSuperseded } from './departures';
import { closeDraft, restoreOffer, retryOffer, takeDrafts } from './drafts';
import type { PictureEvent } from './events';
import { noteDelivery } from './form-state';
import { answerRemoval, askForRemoval, cancel, caption, forget, move, retry } from './gallery';
import { reportBlanks } from './json-echo';
import { closeEditor, takeOutcome, takeRoughCopy } from './outcomes';
import { addPick, advancePicks } from './picks';
import { changePresence } from './presence';
import { refuse, withForm, type PicturesState } from './state';
import { rereadRecords, takeWrite } from './take-write';
import { failUpload, notePart } from './upload-results';
import { advanceUploads } from './uploads';
import { markSaved, startAnew } from './write-value';

/** The state after an event. It is pure, but for calling the app's own adapter and rules. */
export function reduce(before: PicturesState, event: PictureEvent): PicturesState {
  const state = settle(apply({ ...before, notices: [] }, event));
  // A draft that closes keeps its unfinished uploads, to go on with them later.
  return event.type === 'draftClosed' ? state : tellAbandoned(before, state);
}

/** Brings every picture in line with the settings, so that no event has to think of them. */
function settle(state: PicturesState): PicturesState {
  const allowed = state.settings.disabled ? closeEditors(state) : state;
  return reportBlanks(departSuperseded(advanceUploads(refitStale(advancePicks(allowed)))));
}

/** From the user's first change on, restored pictures are like any others. */
function byUser(state: PicturesState): PicturesState {
  return state.draft === 'restored' ? { ...state, draft: null } : state;
}

function apply(state: PicturesState, event: PictureEvent): PicturesState {
  switch (event.type) {
    case 'picked':
      return addPick(byUser(state), event.files);
    case 'editAsked':
      return askForEdit(byUser(state), event.id);
    case 'editSet':
      return setEdit(byUser(state), event.id, event.edit);
    case 'removalAsked':
      return askForRemoval(byUser(state), event.id);
    case 'moved':
      return move(byUser(state), event.id, event.to);
    case 'captioned':
      return caption(byUser(state), event.id, event.caption);
    case 'cancelled':
      return cancel(byUser(state), event.id);
    case 'retried':
      return retry(state, event.id);
    case 'pickRefused':
      return refuse(state, event.refusals);
    case 'refusalsDismissed':
      return { ...state, refusals: [] };

    case 'written':
      return takeWrite(state, event);
    case 'forgotten':
      return forget(byUser(state), event.ids);
    case 'saved':
      return retryOffer(markSaved(state, event.value));
    case 'delivered':
      return noteDelivery(state, event.taken);
    case 'formCaughtUp':
      return withForm(state, { held: state.form.known });
    case 'configured':
      return rereadRecords(configure(state, event.settings), state.settings);
    case 'presenceChanged':
      return changePresence(state, event.presence, event.keepsUploads);

    case 'draftAwaited':
      return { ...state, draft: 'awaited', userActed: false };
    case 'draftsRead':
      return refuse(takeDrafts(state, event.drafts), event.lost);
    case 'draftRestored':
      return restoreOffer(byUser(state));
    case 'draftDiscarded':
      return { ...state, offer: null };
    case 'draftCleared':
      return { ...(state.start ? startAnew(state) : state), draft: null, offer: null };
    case 'draftClosed':
      return closeDraft(state);
    case 'userActed':
      return { ...state, userActed: true };

    case 'roughCopyMade':
      return takeRoughCopy(state, event.ticket, event.roughCopy);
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
