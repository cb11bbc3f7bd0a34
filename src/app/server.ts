import { httpResource } from '@angular/common/http';
import { Injectable, computed, signal } from '@angular/core';
import { demoTransport, type Line, type StoredFile, type TransportKind } from './transports';

/** The demo's way to its server, and what the server holds. */
@Injectable({ providedIn: 'root' })
export class Server {
  readonly kind = signal<TransportKind>('multipart');
  readonly line = signal<Line>('fast');
  readonly transport = computed(() => demoTransport(this.kind(), this.line()));
  readonly files = httpResource<StoredFile[]>(() => '/api/files');
}
