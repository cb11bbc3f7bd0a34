import { ɵasIntakeError as asIntakeError } from 'ngx-image-intake/core';
import type { PictureEvent } from '../state/events';
import type { Work } from '../state/wanted-work';

/** What the store is told of work that has failed. The picture stays, and the user can try again. */
export function failureEvents({ kind, picture }: Work, cause: unknown): PictureEvent[] {
  if (kind === 'upload') {
    const error = asIntakeError(cause, 'upload-failed', 'The upload failed.', 'error.uploadFailed');
    return [{ type: 'uploadFailed', ticket: picture.ticket, error }];
  }
  if (kind === 'confirmRemoval') {
    const error = asIntakeError(
      cause,
      'fetch-failed',
      'The picture could not be removed.',
      'error.notRemoved',
    );
    return [
      { type: 'removalAnswered', id: picture.id, allowed: false },
      { type: 'pickRefused', refusals: [{ error, violations: [] }] },
    ];
  }
  const error = asIntakeError(
    cause,
    'render-failed',
    'The picture could not be prepared.',
    'error.notPrepared',
  );
  return [{ type: 'prepared', ticket: picture.ticket, outcome: { kind: 'stalled', error } }];
}
