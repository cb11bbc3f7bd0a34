import { HttpErrorResponse } from '@angular/common/http';
import type { Injector } from '@angular/core';
import {
  defineTransport,
  ɵconnect as connect,
  type UploadOptions,
  type UploadTransport,
} from 'ngx-image-intake/upload';

/** One try at one file, which the test plays the server for. */
export interface FakeUpload<R = unknown> {
  readonly file: File;
  readonly idempotencyKey: string;
  /** Whether the app cancelled or paused it before the test answered. */
  readonly aborted: boolean;
  /** Reports progress, from 0 to 1. */
  progress(share: number): void;
  /** Answers with a success. Resolves once the app has been told. */
  succeed(response: R): Promise<void>;
  /** Answers with a refusal, or with status 0 for a lost connection. Resolves once the app has been told. */
  fail(status?: number, body?: unknown): Promise<void>;
}

export interface FakeTransport<R = unknown> extends UploadTransport<R> {
  /** Every try so far, oldest first. */
  readonly uploads: readonly FakeUpload<R>[];
}

export interface FakeTransportOptions<R = unknown> extends UploadOptions {
  /** Answers each upload at once. Without it, an upload stays open until the test answers. */
  respond?: (file: File) => R | Promise<R>;
  /** Whether a running upload can pause. Default: false. */
  resumable?: boolean;
}

/** A transport that sends nothing. Unless its options say so, it neither retries nor times out. */
export function fakeTransport<R = unknown>(options: FakeTransportOptions<R> = {}): FakeTransport<R> {
  const uploads: FakeUpload<R>[] = [];
  const transport = defineTransport<R>({
    retries: 0,
    stallTimeout: Infinity,
    ...options,
    send: (file, { idempotencyKey, signal, progress }) =>
      new Promise((resolve, reject) => {
        let answered = false;
        const answer = (send: () => void): Promise<void> => {
          answered ||= !signal.aborted;
          send();
          return delivered();
        };
        uploads.push({
          file,
          idempotencyKey,
          get aborted() {
            return signal.aborted && !answered;
          },
          progress: (share) => progress(share * file.size),
          succeed: (response) => answer(() => resolve(response)),
          fail: (status = 500, error) => answer(() => reject(new HttpErrorResponse({ status, error }))),
        });
        const { respond } = options;
        if (respond) void answer(() => resolve(respond(file)));
      }),
  });
  return {
    ...transport,
    uploads,
    // A test that fakes time would wait in vain for code that loads on need.
    ɵconnect: async (injector: Injector) => connect(transport.ɵdefinition, injector),
  };
}

// An answer reaches the app through promises alone. A timer here would hang a test that fakes timers.
async function delivered(): Promise<void> {
  for (let turn = 0; turn < 100; turn++) await Promise.resolve();
}
