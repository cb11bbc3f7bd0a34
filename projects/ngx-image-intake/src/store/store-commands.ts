import { NgZone, PendingTasks, untracked } from '@angular/core';
import {
  ɵasFile as asFile,
  ɵasIntakeError as asIntakeError,
  ɵexceedsFileLimit as exceedsFileLimit,
  ɵisBlob as isBlob,
  ɵsortFiles as sortFiles,
  type FileRefusal,
  type MarkedEdit,
} from 'ngx-image-intake/core';
import type { PictureCommands } from './picture-store';
import type { Store } from './store';
import type { ViewerHost } from './work/view-pictures';
import { loadViewing } from './work/work-code';

/** Turns commands into events for a store. A field and an app's own markup both go through it. */
export class StoreCommands implements PictureCommands {
  private viewing?: AbortController;

  constructor(
    private readonly storeOfNow: () => Store,
    private readonly viewerHost: ViewerHost,
  ) {}

  add(given: Blob | ArrayLike<Blob> | null | undefined): number[] {
    const store = this.target;
    const files = (isBlob(given) ? [given] : Array.from(given ?? [])).map((blob) => asFile(blob, 'image'));
    const { limits } = store.current.settings.config;
    if (exceedsFileLimit(files.length, limits)) {
      void sortFiles(files, { limits }).then(({ refused }) => this.refuse(refused));
      return [];
    }
    store.dispatch({ type: 'picked', files });
    return store.current.pictures.flatMap((picture) =>
      'order' in picture && files.includes(picture.order.origin.original as File) ? picture.id : [],
    );
  }

  remove(key: number): void {
    this.target.dispatch({ type: 'removalAsked', id: key });
  }

  move(key: number, index: number): void {
    this.target.dispatch({ type: 'moved', id: key, to: index });
  }

  retry(key?: number): void {
    const store = this.target;
    // As an event handler, it may be given the event.
    const isOne = typeof key === 'number';
    for (const picture of store.current.pictures.filter(({ id }) => !isOne || id === key)) {
      store.signals.previews.retry(picture);
      store.dispatch({ type: 'retried', id: picture.id });
    }
  }

  cancel(key: number): void {
    this.target.dispatch({ type: 'cancelled', id: key });
  }

  setCaption(key: number, caption: string): void {
    this.target.dispatch({ type: 'captioned', id: key, caption });
  }

  setEdit(key: number, edit: MarkedEdit): void {
    this.target.dispatch({ type: 'editSet', id: key, edit });
  }

  openEditor(key: number): void {
    this.target.dispatch({ type: 'editAsked', id: key });
  }

  openViewer(key: number): void {
    const { target: store, viewerHost: host } = this;
    this.closeViewer();
    const { signal } = (this.viewing = new AbortController());
    store.injector.get(NgZone).runOutsideAngular(() =>
      loadViewing()
        .finally(store.injector.get(PendingTasks).add())
        .then((view) => (signal.aborted ? undefined : view(store.signals, key, host, signal)))
        .catch((cause: unknown) => {
          const error = asIntakeError(cause, 'render-failed', 'This picture cannot be shown.');
          this.refuse([{ error, violations: [] }]);
        }),
    );
  }

  closeViewer(): void {
    this.viewing?.abort();
  }

  refuse(refusals: readonly FileRefusal[]): void {
    this.target.dispatch({ type: 'pickRefused', refusals: [...refusals] });
  }

  dismissRefusals(): void {
    this.target.dispatch({ type: 'refusalsDismissed' });
  }

  restoreDraft(): void {
    this.target.dispatch({ type: 'draftRestored' });
  }

  discardDraft(): void {
    this.target.dispatch({ type: 'draftDiscarded' });
  }

  /** A command in an effect must not make that effect depend on the store. */
  protected get target(): Store {
    return untracked(this.storeOfNow);
  }
}
