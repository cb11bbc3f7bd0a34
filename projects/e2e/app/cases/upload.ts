import { provideHttpClient, withFetch, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, Directive, Injector, inject, signal } from '@angular/core';
import * as tus from 'ngx-image-intake/tus';
import * as upload from 'ngx-image-intake/upload';
import { catchError } from 'rxjs';
import { demoTransport } from '../../../../src/app/transports';
import type { Case } from '../case';

/** What the tests drive: the two entry points, the demo's transports, and files made from a seed. */
@Directive()
class Bench {
  readonly lib = { ...upload, ...tus };
  readonly demoTransport = demoTransport;
  readonly injector = inject(Injector);
  readonly service = inject(upload.UploadService);

  file(size: number, seed = 1, name = `${seed}.jpg`): File {
    const words = new Uint32Array(Math.ceil(size / 4));
    for (let i = 0, x = seed; i < words.length; i++) words[i] = x = (Math.imul(x, 1664525) + 1013904223) | 0;
    return new File([new Uint8Array(words.buffer, 0, size)], name, { type: 'image/jpeg', lastModified: 0 });
  }

  async hash(file: Blob): Promise<string> {
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer()));
    return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  }

  /** Sends as the picture store does. `window.checkpoint` is the last that was saved, as a draft would hold it. */
  async run(file: File, transport: upload.UploadTransport, checkpoint?: object): Promise<object> {
    const connection = await transport.ɵconnect(this.injector);
    const save = async (saved: object) => void Object.assign(window, { checkpoint: structuredClone(saved) });
    return connection
      .send(file, { signal: new AbortController().signal, checkpoint, save, report: () => undefined })
      .then(
        (response) => ({ response }),
        ({ code, status, message }) => ({ error: { code, status, message } }),
      );
  }

  /** Uploads a file, and tells every event and how it ended. */
  send(file: Blob, transport: upload.UploadTransport): Promise<object> {
    const events: upload.UploadEvent[] = [];
    return new Promise((resolve) =>
      this.service.upload(file, transport).subscribe({
        next: (event) => events.push(event),
        error: ({ name, code, message, status, body }) =>
          resolve({ events, error: { name, code, message, status, body } }),
        complete: () => resolve({ events, last: events.at(-1) }),
      }),
    );
  }
}

@Component({
  selector: 'case-upload',
  template: `
    <input type="file" />
    <output>{{ last() }}</output>
    @if (queue(); as queue) {
      <p id="status">{{ queue.status() }}</p>
      @for (item of queue.items(); track item) {
        <li>{{ item.file.name }} {{ item.status() }}</li>
        <progress [attr.value]="item.progress()"></progress>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class UploadCase extends Bench {
  readonly last = signal('');
  readonly queue = signal<upload.UploadQueue | undefined>(undefined);

  show(text: string): void {
    this.last.set(text);
  }

  open(transport: upload.UploadTransport): upload.UploadQueue {
    const queue = this.service.createQueue(transport);
    this.queue.set(queue);
    return queue;
  }
}

/** A component of an older app: plain fields, and zone.js to notice them. */
@Component({ selector: 'case-upload-fields', template: '<output>{{ last }}</output>' })
class UploadFieldsCase extends Bench {
  last = '';

  show(text: string): void {
    this.last = text;
  }
}

const auth: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { Authorization: 'Bearer test' } }));

/** As many apps have: relative URLs get a prefix and a token, and every error becomes the app's own. */
const gateway: HttpInterceptorFn = (request, next) => {
  const url = `${location.origin}/api/${request.url.replace(/^\//, '')}`;
  const own = request.clone({ url, setHeaders: { Authorization: 'Bearer test' } });
  return next(/^https?:/.test(request.url) ? request : own).pipe(
    catchError(() => Promise.reject(new Error('Sorry'))),
  );
};

export const uploadCases: Record<string, Case> = {
  upload: { component: UploadCase, providers: [provideHttpClient(withInterceptors([auth]))] },
  'upload-fetch': {
    component: UploadCase,
    providers: [provideHttpClient(withFetch(), withInterceptors([auth]))],
  },
  'upload-gateway': { component: UploadCase, providers: [provideHttpClient(withInterceptors([gateway]))] },
  'upload-gateway-fetch': {
    component: UploadCase,
    providers: [provideHttpClient(withFetch(), withInterceptors([gateway]))],
  },
  'upload-fields': { component: UploadFieldsCase },
};
