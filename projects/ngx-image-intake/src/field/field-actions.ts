import { DestroyRef, ElementRef, NgZone, PendingTasks, inject, type ViewContainerRef } from '@angular/core';
import {
  ɵasIntakeError as asIntakeError,
  ɵexceedsFileLimit as exceedsFileLimit,
  ɵisFile as isFile,
  ɵmakeFile as makeFile,
  ɵsortFiles as sortFiles,
  type FileRefusal,
  type ɵPicture as Picture,
} from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import type { PictureSource } from '../sources/picture-source';
import { nameOf } from '../store/field-picture';
import type { FieldStore } from '../store/field-store';
import { injectTexts } from '../texts/inject-texts';
import type { LoadStored } from './app-callbacks';
import { loadViewer } from './field-code';
import type { FieldFocus } from './field-focus';

export type TileAction = 'edit' | 'replace' | 'remove' | 'moveEarlier' | 'moveLater';

export interface ActionsHost {
  focus: FieldFocus;
  store(): FieldStore;
  /** Whether the field is disabled or read-only. */
  locked(): boolean;
  loadStored(): LoadStored | null | undefined;
  place(): ViewContainerRef;
  announce(text: string): void;
  choose(): void;
}

/** Turns what the user does into events for the store. */
export class FieldActions {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly texts = injectTexts();
  private readonly limits = inject(INTAKE_CONFIG).limits;
  private viewing?: AbortController;
  private picking?: AbortController;

  constructor(private readonly host: ActionsHost) {
    inject(DestroyRef).onDestroy(() => {
      this.viewing?.abort();
      this.picking?.abort();
    });
  }

  addFiles(files: File[]): void {
    // A disabled `<fieldset>` shows only in the DOM.
    if (this.host.locked() || !files.length || this.element.closest('fieldset:disabled')) return;
    if (exceedsFileLimit(files.length, this.limits)) {
      void sortFiles(files, { limits: this.limits }).then(({ refused }) => this.refuse(refused));
      return;
    }
    this.host.store().dispatch({ type: 'picked', files });
    this.keepFocus();
  }

  /** Asks a source for files. It is called within the user's gesture, which a camera or a chooser may need. */
  async pickFrom(source: PictureSource): Promise<void> {
    this.picking?.abort();
    const { signal } = (this.picking = new AbortController());
    const { multiple } = this.host.store().current.settings;
    try {
      const given = await source.pick({ multiple, signal, viewContainer: this.host.place() });
      const blobs = given ? [given].flat() : [];
      const files = blobs.map((blob) =>
        isFile(blob) ? blob : makeFile([blob], 'image', { type: blob.type }),
      );
      if (!signal.aborted) this.addFiles(files);
    } catch (cause) {
      if (!signal.aborted) this.fail(cause, 'The picture could not be taken.', 'error.notTaken');
    }
  }

  /** Closes a source's dialog. */
  stopPicking(): void {
    this.picking?.abort();
  }

  refuse(refusals: FileRefusal[]): void {
    this.host.store().dispatch({ type: 'pickRefused', refusals });
  }

  perform(action: TileAction, id: number): void {
    if (action === 'edit') this.edit(id);
    else if (action === 'replace') this.host.choose();
    else if (action === 'remove') this.remove(id);
    else this.move(id, this.indexOf(id) + (action === 'moveLater' ? 1 : -1), action);
  }

  edit(id: number): void {
    if (!this.host.locked()) this.host.store().dispatch({ type: 'editAsked', id });
  }

  remove(id: number): void {
    if (!this.host.locked()) this.host.store().dispatch({ type: 'removalAsked', id });
  }

  move(id: number, to: number, action?: TileAction): void {
    const { pictures } = this.host.store().current;
    const picture = pictures[this.indexOf(id)];
    if (this.host.locked() || !picture || !pictures[to] || pictures[to] === picture) return;
    this.host.store().dispatch({ type: 'moved', id, to });
    if (this.host.focus.has()) this.host.focus.keep(action ?? 'edit', to);
    this.host.announce(this.texts().moved(this.nameOf(picture), to + 1, pictures.length));
  }

  caption(id: number, caption: string): void {
    this.host.store().dispatch({ type: 'captioned', id, caption });
  }

  cancelUpload(id: number): void {
    this.host.store().dispatch({ type: 'uploadCancelled', id });
  }

  retry(id: number): void {
    this.host.store().dispatch({ type: 'retried', id });
    this.keepFocus();
  }

  view(id: number): void {
    this.viewing?.abort();
    const { signal } = (this.viewing = new AbortController());
    const field = {
      pictures: () => this.host.store().list(),
      nameOf: (picture: Picture) => this.nameOf(picture),
      loadStored: () => this.host.loadStored(),
    };
    this.zone.runOutsideAngular(() =>
      loadViewer()
        .finally(this.pendingTasks.add())
        .then((viewPictures) =>
          signal.aborted ? undefined : viewPictures(field, id, this.host.place(), signal),
        )
        .catch((cause: unknown) => this.fail(cause, this.texts().notShown)),
    );
  }

  /** Call after a change that may take the focused button away. */
  keepFocus(): void {
    this.host.focus.keep('edit');
  }

  nameOf(picture: Picture): string {
    return nameOf(picture) || this.texts().picture;
  }

  private fail(cause: unknown, message: string, key?: string): void {
    this.refuse([{ error: asIntakeError(cause, 'file-unreadable', message, key), violations: [] }]);
  }

  private indexOf(id: number): number {
    return this.host.store().current.pictures.findIndex((picture) => picture.id === id);
  }
}
