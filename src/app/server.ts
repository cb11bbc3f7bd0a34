import { HttpClient } from '@angular/common/http';
import { Injectable, computed, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { BehaviorSubject, catchError, of, switchMap } from 'rxjs';
import { demoTransport, type Line, type StoredFile, type TransportKind } from './transports';

/** The demo's way to its server, and what the server holds. */
@Injectable({ providedIn: 'root' })
export class Server {
  readonly kind = signal<TransportKind>('multipart');
  readonly line = signal<Line>('fast');
  readonly transport = computed(() => demoTransport(this.kind(), this.line()));

  // Not a resource, whose `reload` does nothing while it loads: uploads that end together would go unlisted.
  private readonly refreshes = new BehaviorSubject<void>(undefined);
  private readonly list = inject(HttpClient)
    .get<StoredFile[]>('/api/files')
    .pipe(catchError(() => of(null)));
  /** Null while the server does not answer. */
  readonly files = toSignal(this.refreshes.pipe(switchMap(() => this.list)), { initialValue: [] });

  refresh(): void {
    this.refreshes.next();
  }
}
