import type { HttpEvent, HttpResponse } from '@angular/common/http';
import type { Observable } from 'rxjs';
import type { MaybeAsync } from '../sending/settle';
import type { UploadContext, UploadOptions } from './transport';

/** Makes a request of the app's own, for the copy of the file that it is given. */
export type SendOwn<T> = (file: File, reportProgress: boolean) => Observable<HttpEvent<T>>;

/** What the library's own transports get besides an `UploadContext`. */
export interface JobContext<S = object> extends UploadContext<S> {
  /** Whether this is the first try after the upload had failed for good. */
  readonly retried: boolean;
  /** Whether the state has come through a reload. */
  readonly restored: boolean;
  /** The value for an idempotency header. It changes where the answer that a server keeps for it is of no use. */
  requestKey(): string;
  renewRequestKey(): void;
  /** Notes `state` in the draft, if there is one. `request` does so by itself, before it sends. */
  save(): Promise<void>;
  /** Waits for what a callback of the app returned. Any failure, thrown or returned, is an `IntakeError`. */
  settle<T>(value: MaybeAsync<T>): Promise<T>;
  /** `formValueToFormData`, which so loads with the code that sends. */
  formData(fields: object): FormData;
  /** Watches a request that the app's own code makes for the whole file, as `request` watches its own. */
  follow<T>(send: SendOwn<T>): Promise<HttpResponse<T>>;
  /** Where the interceptors sent the request that got this answer, before any redirect. */
  sentTo(response: HttpResponse<unknown>): string | undefined;
}

/** A transport as the sending code sees it. */
export interface JobDefinition<R = unknown, S = object> extends UploadOptions {
  send(file: File, context: JobContext<S>): Promise<R>;
  resumable?: boolean;
  discard?(file: File, context: JobContext<S>): Promise<unknown>;
  /** Names one of the library's own transports. Checkpoints hold it, so it never changes. */
  ɵkind?: string;
  /** What the transport's options say of where a file goes. */
  ɵaddress?(file: File, upload: Pick<UploadContext, 'idempotencyKey' | 'signal'>): string;
  /** Whether a try with this state would go on from an earlier one. Without it, state is kept until a cancel. */
  ɵresumes?(state: Partial<S>): boolean;
  /** Loads what `send` would otherwise load on first use. */
  ɵpreload?(): Promise<unknown>;
}
