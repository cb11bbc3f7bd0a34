import { DestroyRef, NgZone, PendingTasks, inject } from '@angular/core';
import { ɵasIntakeError as asIntakeError, type IntakeError } from 'ngx-image-intake/core';

/** Work of which only the latest counts. */
export interface Task {
  /** Aborts the last run and starts one outside the zone. The signal lives until the next run or the caller's end. */
  run(work: (signal: AbortSignal) => unknown): void;
  abort(): void;
}

export function asFailure(error: unknown): IntakeError {
  return asIntakeError(error, 'render-failed', 'The picture could not be prepared.', 'error.notPrepared');
}

/** The app is not stable while a run is under way. A failure arrives inside the zone; an abort is none. */
export function injectTask(failed: (error: IntakeError) => void): Task {
  const zone = inject(NgZone);
  const pendingTasks = inject(PendingTasks);
  let controller: AbortController | undefined;
  const abort = (): void => zone.runOutsideAngular(() => controller?.abort());
  inject(DestroyRef).onDestroy(abort);
  return {
    abort,
    run: (work) => {
      abort();
      const { signal } = (controller = new AbortController());
      zone.runOutsideAngular(() =>
        // Not at once: a run often starts during rendering, when a view must not be changed.
        Promise.resolve()
          .then(() => signal.aborted || work(signal))
          .catch((error: unknown) => signal.aborted || zone.run(() => failed(asFailure(error))))
          .finally(pendingTasks.add()),
      );
    },
  };
}
