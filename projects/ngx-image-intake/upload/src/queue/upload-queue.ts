import { computed, signal, untracked, type DestroyRef, type Signal } from '@angular/core';
import type { UploadStatus } from 'ngx-image-intake/core';
import type { Host } from '../sending/host';
import { UploadJob } from '../sending/upload-job';
import type { TransportDefinition } from '../transport/transport';
import { Item, type UploadItem } from './upload-item';

/** Sends files a few at a time, in the order in which they were added. */
export interface UploadQueue<R = unknown> {
  readonly items: Signal<readonly UploadItem<R>[]>;
  /** The first of these that any item has, or `idle`. Cancelled items do not count. */
  readonly status: Signal<'uploading' | 'waiting' | 'queued' | 'paused' | 'failed' | 'done' | 'idle'>;
  /** From 0 to 1, by bytes, without cancelled items. Null while files are sending and none has a figure. */
  readonly progress: Signal<number | null>;
  add(file: Blob): UploadItem<R>;
  /** Pauses every item that can pause. */
  pause(): void;
  /** Resumes every paused item. */
  resume(): void;
  /** Cancels every item that is not done. */
  cancel(): void;
  /** Retries every failed item. */
  retry(): void;
  /** Cancels and removes every item. */
  clear(): void;
}

const STATUS_ORDER = ['uploading', 'waiting', 'queued', 'paused', 'failed', 'done'] as const;

export class Queue<R> implements UploadQueue<R> {
  readonly items = signal<readonly Item<R>[]>([]);

  readonly status = computed(() => {
    const present = new Set<UploadStatus>(this.items().map((item) => item.status()));
    return STATUS_ORDER.find((status) => present.has(status)) ?? 'idle';
  });

  readonly progress = computed(() => {
    let [loaded, total, unknown] = [0, 0, false];
    for (const item of this.items()) {
      if (item.status() === 'cancelled') continue;
      const size = item.file.size || 1;
      total += size;
      loaded += size * (item.progress() ?? 0);
      unknown ||= item.progress() === null;
    }
    return unknown && !loaded ? null : total && loaded / total;
  });

  /** The items that want a turn, first come first. */
  private readonly line = new Set<Item<R>>();
  private running = 0;
  private destroyed = false;

  constructor(
    private readonly transport: TransportDefinition<R>,
    private readonly host: Host,
    destroyRef?: DestroyRef,
  ) {
    destroyRef?.onDestroy(() => {
      this.destroyed = true;
      this.cancel();
    });
  }

  add(file: Blob): UploadItem<R> {
    const item: Item<R> = new Item<R>(new UploadJob(file, this.transport, this.host), {
      resumable: !!this.transport.resumable,
      enqueue: () => this.enqueue(item),
      forget: () => {
        this.line.delete(item);
        this.items.update((items) => items.filter((other) => other !== item));
      },
    });
    this.items.update((items) => [...items, item]);
    this.enqueue(item);
    return item;
  }

  pause(): void {
    for (const item of untracked(this.items)) item.pause();
  }

  resume(): void {
    for (const item of untracked(this.items)) item.resume();
  }

  cancel(): void {
    for (const item of untracked(this.items)) item.cancel();
  }

  retry(): void {
    for (const item of untracked(this.items)) if (item.is('failed')) item.retry();
  }

  clear(): void {
    const items = untracked(this.items);
    this.items.set([]);
    for (const item of items) item.remove();
  }

  private enqueue(item: Item<R>): void {
    if (this.destroyed) return item.cancel();
    this.line.add(item);
    untracked(() => this.host.zone.runOutsideAngular(() => this.advance()));
  }

  // An item keeps its place while it waits to retry, so that a struggling server gets fewer requests, not more.
  private advance(): void {
    for (const item of this.line) {
      if (this.running >= (this.transport.concurrency ?? 3)) return;
      this.line.delete(item);
      if (!item.is('queued')) continue;
      this.running++;
      void item.run().then(() => {
        this.running--;
        this.advance();
      });
    }
  }
}
