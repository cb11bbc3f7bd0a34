import type { NgZone } from '@angular/core';
import { Observable } from 'rxjs';

/** A cold Observable of one result. The task runs outside the zone, its outcome arrives inside, and unsubscribing aborts. */
export function observeTask<T>(zone: NgZone, task: (signal: AbortSignal) => Promise<T>): Observable<T> {
  return new Observable<T>((subscriber) => {
    const controller = new AbortController();
    let settled = false;
    const deliver = (outcome: () => void): void => {
      settled = true;
      if (!subscriber.closed) zone.run(outcome);
    };
    zone.runOutsideAngular(() =>
      // The wrapper turns a task that throws at once into a rejection.
      new Promise<T>((resolve) => resolve(task(controller.signal))).then(
        (value) =>
          deliver(() => {
            subscriber.next(value);
            subscriber.complete();
          }),
        (error: unknown) => deliver(() => subscriber.error(error)),
      ),
    );
    return () => {
      if (!settled) zone.runOutsideAngular(() => controller.abort());
    };
  });
}
