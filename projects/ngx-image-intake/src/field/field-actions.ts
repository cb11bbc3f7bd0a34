import { DestroyRef, ElementRef, Injector, inject, type ViewContainerRef } from '@angular/core';
import { ɵasIntakeError as asIntakeError, type FileRefusal } from 'ngx-image-intake/core';
import type { Picture } from '../store/state/picture';
import type { PictureSource } from '../sources/picture-source';
import { nameOf } from '../store/field-picture';
import type { Store } from '../store/store';
import { StoreCommands } from '../store/store-commands';
import { injectTexts } from '../texts/inject-texts';
import type { LoadStored } from '../store/work/app-callbacks';
import type { FieldFocus } from './field-focus';

export type TileAction = 'edit' | 'replace' | 'remove' | 'moveEarlier' | 'moveLater';

export interface ActionsHost {
  focus: FieldFocus;
  store(): Store;
  /** Whether the field is disabled or read-only. */
  locked(): boolean;
  loadStored(): LoadStored | null | undefined;
  place(): ViewContainerRef;
  announce(text: string): void;
  choose(): void;
}

/** Gives the store's commands for what the user does, and sees to the focus and the announcements. */
export class FieldActions {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly texts = injectTexts();
  private readonly commands: StoreCommands;
  private picking?: AbortController;

  constructor(private readonly host: ActionsHost) {
    const { store, place, loadStored } = host;
    this.commands = new StoreCommands(store, { injector: inject(Injector), place, loadStored });
    inject(DestroyRef).onDestroy(() => {
      this.commands.closeViewer();
      this.picking?.abort();
    });
  }

  addFiles(files: readonly Blob[]): void {
    // A disabled `<fieldset>` shows only in the DOM.
    if (this.host.locked() || !files.length || this.element.closest('fieldset:disabled')) return;
    this.commands.add(files);
    this.keepFocus();
  }

  /** Asks a source for files. It is called within the user's gesture, which a camera or a chooser may need. */
  async pickFrom(source: PictureSource): Promise<void> {
    this.picking?.abort();
    const { signal } = (this.picking = new AbortController());
    const { multiple } = this.host.store().current.settings;
    try {
      const given = await source.pick({ multiple, signal, viewContainer: this.host.place() });
      if (given && !signal.aborted) this.addFiles([given].flat());
    } catch (cause) {
      const error = asIntakeError(
        cause,
        'file-unreadable',
        'The picture could not be taken.',
        'error.notTaken',
      );
      if (!signal.aborted) this.refuse([{ error, violations: [] }]);
    }
  }

  /** Closes a source's dialog. */
  stopPicking(): void {
    this.picking?.abort();
  }

  refuse(refusals: FileRefusal[]): void {
    this.commands.refuse(refusals);
  }

  dismissRefusals(): void {
    this.commands.dismissRefusals();
    this.keepFocus();
  }

  perform(action: TileAction, id: number): void {
    if (action === 'edit') this.edit(id);
    else if (action === 'replace') this.host.choose();
    else if (action === 'remove') this.remove(id);
    else this.move(id, this.indexOf(id) + (action === 'moveLater' ? 1 : -1), action);
  }

  edit(id: number): void {
    if (!this.host.locked()) this.commands.openEditor(id);
  }

  remove(id: number): void {
    if (!this.host.locked()) this.commands.remove(id);
  }

  move(id: number, to: number, action?: TileAction): void {
    const { pictures } = this.host.store().current;
    const picture = pictures[this.indexOf(id)];
    if (this.host.locked() || !picture || !pictures[to] || pictures[to] === picture) return;
    this.commands.move(id, to);
    if (this.host.focus.has()) this.host.focus.keep(action ?? 'edit', to);
    this.host.announce(this.texts().moved(this.nameOf(picture), to + 1, pictures.length));
  }

  caption(id: number, caption: string): void {
    this.commands.setCaption(id, caption);
  }

  cancel(id: number): void {
    this.commands.cancel(id);
    this.keepFocus();
  }

  /** Without an id, tries every failed picture again. */
  retry(id?: number): void {
    this.commands.retry(id);
    this.keepFocus();
  }

  view(id: number): void {
    this.commands.openViewer(id);
  }

  answerOffer(answer: 'restoreDraft' | 'discardDraft'): void {
    this.commands[answer]();
    this.keepFocus();
  }

  /** Call after a change that may take the focused button away. */
  keepFocus(): void {
    this.host.focus.keep('edit');
  }

  nameOf(picture: Picture): string {
    return nameOf(picture) || this.texts().picture;
  }

  private indexOf(id: number): number {
    return this.host.store().current.pictures.findIndex((picture) => picture.id === id);
  }
}
