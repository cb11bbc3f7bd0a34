import { Injector, NgZone, computed, effect, inject, untracked, type Signal } from '@angular/core';
import {
  IntakeError,
  type FileRefusal,
  type ɵUploadHandle as UploadHandle,
  type UploadStatus,
  type ɵUploader as Uploader,
} from 'ngx-image-intake/core';
import type { FieldItem, Sent } from './field-item';

/** The answers of a destroyed field, for the one that takes its place when a tab or a step is shown again. */
const leftBehind = /* @__PURE__ */ new WeakMap<Blob, { transport: unknown; sent: Sent }>();

/** Sends each of a field's files once, through the queue that comes with the transport. */
export class FieldUploads {
  /** An upload counts as open from before it starts until the field has taken its answer. */
  readonly open = computed(() => this.unsent().some((item) => !isStopped(item.upload()?.status())));
  readonly failed = computed(
    () =>
      this.unsent().some((item) => isStopped(item.upload()?.status())) ||
      this.items().some((item) => item.sent()?.lacksUrl),
  );

  constructor(
    private readonly items: Signal<FieldItem[]>,
    private readonly transport: Signal<Uploader | null | undefined>,
    finished: (item: FieldItem, file: File, upload: UploadHandle) => void,
  ) {
    const injector = inject(Injector);
    const zone = inject(NgZone);
    const queue = computed(() => {
      const current = transport();
      return untracked(() => current?.ɵopenQueue(injector));
    });
    effect(() => {
      for (const item of items().filter(isUnsent)) {
        const [value, upload, target] = [item.value() as Blob, item.upload(), queue()];
        const file = value instanceof File ? value : new File([value], 'image', { type: value.type });
        const left = leftBehind.get(value);
        if (!target) untracked(() => item.stopUpload());
        else if (left && left.transport === transport() && leftBehind.delete(value)) item.sent.set(left.sent);
        else if (!upload) item.upload.set(untracked(() => target.add(file)));
        else if (upload.status() === 'done') {
          // Not during change detection, since this changes the form.
          queueMicrotask(
            () => item.upload() === upload && !item.sent() && zone.run(() => finished(item, file, upload)),
          );
        }
      }
    });
  }

  /** Call when the field is destroyed. */
  leave(): void {
    for (const item of this.items()) {
      const [value, sent] = [item.value(), item.sent()];
      if (sent && value instanceof Blob) leftBehind.set(value, { transport: this.transport(), sent });
    }
  }

  private unsent(): FieldItem[] {
    return this.transport() ? this.items().filter(isUnsent) : [];
  }
}

/** Notes the server's answer on an item. Gives a refusal if the app finds no URL in it. */
export function takeAnswer<R>(
  item: FieldItem,
  file: File,
  response: R,
  urlOf?: ((response: R) => string) | null,
): FileRefusal | undefined {
  let [url, cause]: unknown[] = [];
  try {
    url = urlOf?.(response);
  } catch (error) {
    cause = error;
  }
  const found = typeof url === 'string' && url ? url : undefined;
  item.sent.set({ response, url: found, lacksUrl: !!urlOf && !found });
  if (found || !urlOf) return undefined;
  const message = "The server's answer does not say where the picture is.";
  return {
    file,
    error: new IntakeError('upload-failed', message, { cause, body: response }),
    violations: [],
  };
}

function isUnsent(item: FieldItem): boolean {
  return item.value() instanceof Blob && !item.sent();
}

function isStopped(status?: UploadStatus): boolean {
  return status === 'failed' || status === 'cancelled';
}
