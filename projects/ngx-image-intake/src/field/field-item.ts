import { signal } from '@angular/core';
import type {
  ImageEdit,
  ImageSource,
  OutputOptions,
  ɵUploadHandle as UploadHandle,
} from 'ngx-image-intake/core';

/** Where a finished picture came from. */
export interface Origin {
  original: ImageSource;
  /** Missing while the picture is as it was given. */
  edit?: ImageEdit;
  output?: OutputOptions;
}

/** Kept by file, so that an edit starts from the original even in a field that was destroyed and made again. */
const origins = /* @__PURE__ */ new WeakMap<Blob, Origin>();

/** What the server said to an upload. Its URL, if known, stands for the file in the form. */
export interface Sent {
  response: unknown;
  url?: string;
  /** The app wants a URL, and the answer gave none. */
  lacksUrl?: boolean;
}

let lastId = 0;

/** One picture of a field. Its value is null until the first render is done. */
export class FieldItem {
  readonly id = ++lastId;
  readonly value = signal<ImageSource | null>(null);
  readonly upload = signal<UploadHandle | null>(null);
  /** Set once the server has the value. */
  readonly sent = signal<Sent | null>(null);
  /** Set while work is under way that will replace the value. */
  readonly work = signal<AbortController | null>(null);

  constructor(value: ImageSource | null = null) {
    this.value.set(value);
  }

  get origin(): Origin | null {
    const value = this.value();
    return value ? (typeof value !== 'string' && origins.get(value)) || { original: value } : null;
  }

  get formValue(): ImageSource | null {
    return this.sent()?.url ?? this.value();
  }

  /** A picked file's name, or the last part of a stored picture's address. */
  get name(): string | undefined {
    const value = this.value();
    if (typeof value !== 'string') return (value as File | null)?.name;
    return /^(data|blob):/.test(value)
      ? undefined
      : /\/([^/]+\.\w+)$/.exec(`/${value.split(/[?#]/)[0]}`)?.[1];
  }

  finish(file: File, origin: Origin): void {
    origins.set(file, origin);
    this.stopUpload();
    this.value.set(file);
  }

  stopWork(): void {
    this.work()?.abort();
    this.work.set(null);
  }

  stopUpload(): void {
    this.upload()?.remove();
    this.upload.set(null);
    this.sent.set(null);
  }
}
