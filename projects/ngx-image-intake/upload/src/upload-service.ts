import { HttpClient } from '@angular/common/http';
import { Injectable, Injector, NgZone, inject, untracked, type DestroyRef } from '@angular/core';
import { Observable } from 'rxjs';
import { Queue, type UploadQueue } from './queue/upload-queue';
import { toUploadError } from './sending/failure';
import { findHost } from './sending/host';
import { UploadJob } from './sending/upload-job';
import type { UploadEvent, UploadTransport } from './transport/transport';

/** Sends files through a transport such as `multipart({ url })`, with the `HttpClient` of the route that injects it. */
@Injectable({ providedIn: 'any', useFactory: () => instanceForClient() })
export class UploadService {
  private readonly host = findHost(inject(Injector));

  /**
   * Uploads one file, with the transport's retries. Nothing is sent until something subscribes, and
   * unsubscribing cancels. It ends with a `done` event or an `IntakeError`. A subscription that follows
   * an error continues the same upload, under the same idempotency key.
   */
  upload<R>(file: Blob, transport: UploadTransport<R>): Observable<UploadEvent<R>> {
    const { zone } = this.host;
    let failed: UploadJob<R> | undefined;
    return new Observable((subscriber) => {
      const job = failed ?? new UploadJob(file, transport.ɵdefinition, this.host);
      failed = undefined;
      const controller = new AbortController();
      let over = false;
      const end = (deliver: () => void): void => {
        over = true;
        zone.run(deliver);
      };
      // Registered first: a subscriber may leave on the first event, before anything is sent.
      subscriber.add(() => {
        if (over) return;
        controller.abort();
        job.discard();
      });
      zone.runOutsideAngular(() =>
        untracked(() => job.run(controller.signal, (event) => zone.run(() => subscriber.next(event)))).then(
          (response) =>
            end(() => {
              subscriber.next({ type: 'done', response });
              subscriber.complete();
            }),
          (error: unknown) => {
            if (controller.signal.aborted) return;
            failed = job;
            end(() => subscriber.error(toUploadError(error)));
          },
        ),
      );
    });
  }

  /** Opens a queue. With a `DestroyRef`, what is unfinished is cancelled when its owner is destroyed. */
  createQueue<R>(transport: UploadTransport<R>, options: { destroyRef?: DestroyRef } = {}): UploadQueue<R> {
    return new Queue(transport.ɵdefinition, this.host, options.destroyRef);
  }
}

/** One instance for the app, and one more for each route that has an `HttpClient` of its own. */
function instanceForClient(): UploadService | null {
  // The platform's injector, above the app's, is asked too.
  if (!inject(NgZone, { optional: true })) return null;
  const outer = inject(UploadService, { skipSelf: true, optional: true });
  // A subclass or a test double that the app provided holds everywhere.
  if (outer && outer.constructor !== UploadService) return outer;
  return outer && !inject(HttpClient, { self: true, optional: true }) ? outer : new UploadService();
}
