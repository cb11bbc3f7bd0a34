import { departSuperseded } from './departures';
import { answerRemoval, askForRemoval, caption, move, retry } from './gallery';
import { inheritUnfit } from './inherit';
import { closeEditor, takeGlimpse, takeOutcome } from './outcomes';
import { restore } from './restore';
import type { PictureEvent, PicturesState } from './state';
import { applyEarly, step } from './step';
import { cancelUpload, failUpload, notePart } from './upload-results';

/** The state after any event. */
export function nextState(state: PicturesState, event: PictureEvent): PicturesState {
  return departSuperseded(step(state, event, apply));
}

/** The events of tiles, work and drafts, all of which load on need. */
function apply(state: PicturesState, event: PictureEvent): PicturesState {
  switch (event.type) {
    case 'draftRestored':
      return restore(state, event.pictures, event.left);
    case 'inherited':
      return inheritUnfit(state, event.pictures);
    case 'removalAsked':
      return askForRemoval(state, event.id, event.awaitsAnswer);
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
    default:
      return applyEarly(state, event);
  }
}
