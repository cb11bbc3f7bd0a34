import { Injectable, NgZone, inject } from '@angular/core';
import {
  readBlob,
  readBlobs,
  readChunks,
  ɵwithoutNulls as withoutNulls,
  type ChunkForm,
  type ChunkOptions,
  type IntakeLimits,
  type ReadForm,
  type ReadBlobsOptions,
  type ReadOptions,
  type ReadOutcome,
  type ReadResults,
  type WithNulls,
} from 'ngx-image-intake/core';
import {
  EMPTY,
  Subject,
  concatMap,
  defer,
  finalize,
  repeat,
  takeUntil,
  type Observable,
  type ObservableInput,
} from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { instanceForSettings } from '../config/instance-for-settings';
import { observeTask } from '../zone/observe-task';

/** Unsubscribing takes the place of a signal. */
type Options<T = ReadOptions> = Omit<T, 'signal' | 'limits'> & { limits?: WithNulls<IntakeLimits> };

/** Reads Files and Blobs. Its Observables are cold, unsubscribing aborts, and every failure is an `IntakeError`. */
@Injectable({ providedIn: 'any', useFactory: () => instanceForSettings(FileReaderService) })
export class FileReaderService {
  private readonly zone = inject(NgZone);
  private readonly limits = inject(INTAKE_CONFIG).limits;

  /** Emits a base64 data URL, and completes. */
  readAsDataURL(blob: Blob, options?: Options): Observable<string> {
    return this.read(blob, 'dataURL', options);
  }

  /** Emits the text, and completes. A string in place of the options is the encoding, as in `FileReader`. */
  readAsText(blob: Blob, options?: Options | string): Observable<string> {
    return this.read(blob, 'text', typeof options === 'string' ? { encoding: options } : options);
  }

  /** Emits the bytes, and completes. */
  readAsArrayBuffer(blob: Blob, options?: Options): Observable<ArrayBuffer> {
    return this.read(blob, 'arrayBuffer', options);
  }

  /** Emits a string with one character for each byte, and completes. */
  readAsBinaryString(blob: Blob, options?: Options): Observable<string> {
    return this.read(blob, 'binaryString', options);
  }

  /** Emits the parsed value, and completes. Nothing checks that it is a `T`. */
  readAsJson<T = unknown>(blob: Blob, options?: Options): Observable<T> {
    return this.read(blob, 'json', options) as Observable<T>;
  }

  /** Emits the outcomes of all files, in the order of the list, and completes. */
  readBlobs<F extends ReadForm, B extends Blob>(
    blobs: ArrayLike<B> | Iterable<B>,
    form: F,
    options?: Options<ReadBlobsOptions>,
  ): Observable<ReadOutcome<ReadResults[F], B>[]> {
    // An input's FileList is emptied when the input is reset.
    const list = Array.from(blobs);
    return observeTask(this.zone, (signal) => readBlobs(list, form, { ...this.complete(options), signal }));
  }

  /** Hands each chunk to `consume`, and reads the next only when its result completes. Emits what those results emit. */
  readChunks<F extends ChunkForm, R>(
    blob: Blob,
    form: F,
    consume: (chunk: ReadResults[F], index: number) => ObservableInput<R>,
    options?: Options<ChunkOptions>,
  ): Observable<R> {
    return defer(() => {
      const controller = new AbortController();
      const chunks = readChunks(blob, form, { ...this.complete(options), signal: controller.signal });
      const ended = new Subject<void>();
      let index = 0;
      return observeTask(this.zone, () => chunks.next()).pipe(
        concatMap((step) => {
          if (!step.done) return consume(step.value, index++);
          ended.next();
          return EMPTY;
        }),
        repeat(),
        takeUntil(ended),
        finalize(() => controller.abort()),
      );
    });
  }

  private read<F extends ReadForm>(blob: Blob, form: F, options?: Options): Observable<ReadResults[F]> {
    return observeTask(this.zone, (signal) => readBlob(blob, form, { ...this.complete(options), signal }));
  }

  /** Adds the app's limits, and brings progress into the zone. */
  private complete<P>(options?: { limits?: WithNulls<IntakeLimits>; onProgress?: (progress: P) => void }): {
    limits: IntakeLimits;
    onProgress?: (progress: P) => void;
  } {
    const onProgress = options?.onProgress;
    return {
      ...options,
      limits: withoutNulls<IntakeLimits>({ ...this.limits, ...options?.limits }),
      onProgress: onProgress && ((progress) => this.zone.run(() => onProgress(progress))),
    };
  }
}
