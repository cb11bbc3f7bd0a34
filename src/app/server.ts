import { HttpClient } from '@angular/common/http';
import { Injectable, computed, effect, inject, signal, type WritableSignal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { BehaviorSubject, catchError, of, switchMap } from 'rxjs';
import { demoTransport, type Line, type StoredFile, type TransportKind } from './transports';

/** The demo's way to its server, and what the server holds. */
@Injectable({ providedIn: 'root' })
export class Server {
  readonly kind = remembered<TransportKind>('transport', 'multipart');
  readonly line = remembered<Line>('line', 'fast');
  readonly transport = computed(() => demoTransport(this.kind(), this.line()));

  // Not a resource, whose `reload` does nothing while it loads: uploads that end together would go unlisted.
  private readonly refreshes = new BehaviorSubject<void>(undefined);
  private readonly list = inject(HttpClient)
    .get<StoredFile[]>('/api/files')
    .pipe(catchError(() => of(null)));
  /** Null while the server does not answer. */
  readonly files = toSignal(this.refreshes.pipe(switchMap(() => this.list)), { initialValue: [] });

  /** Where the server shows a file. tus answers with the address of the upload, which ends in the same id. */
  readonly urlOf = (response: unknown): string =>
    `/api/files/${(response as StoredFile).url.split('/').pop()}`;

  refresh(): void {
    this.refreshes.next();
  }
}

/** A choice that lasts across a reload, as the listing's uploads do. */
export function remembered<T extends string>(key: string, initial: T): WritableSignal<T> {
  const choice = signal((sessionStorage.getItem(key) as T | null) ?? initial);
  effect(() => sessionStorage.setItem(key, choice()));
  return choice;
}
