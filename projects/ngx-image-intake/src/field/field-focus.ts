import { DestroyRef, ElementRef, Injector, afterNextRender, inject } from '@angular/core';
import { injectListen } from '../zone/inject-listen';
import { labelText, labelsOf } from './field-labels';

export interface FocusHost {
  /** The user has left the field. */
  left(): void;
  labelClicked(): void;
}

/** Gives a field what a native control has for free: a name, a label that works, and a focus that is not lost. */
export class FieldFocus {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly destroyRef = inject(DestroyRef);
  private ownName?: string;
  /** Where the focus last was in the field, until the user takes it elsewhere. */
  private tile: number | null = null;

  constructor(host: FocusHost) {
    const { element } = this;
    const listen = injectListen();
    listen(element, 'focusin', ({ target }) => {
      this.tile = this.tiles().findIndex((tile) => tile.contains(target as Node));
      this.name();
    });
    const leaveFor = (next: Element | null): void => {
      if (element.contains(next) || next?.closest('dialog.intake-modal')) return;
      this.tile = null;
      host.left();
    };
    listen(element, 'focusout', ({ target, relatedTarget }) => {
      if (relatedTarget) return leaveFor(relatedTarget as Element);
      // Later, when it shows whether the button went away, or only the window lost the focus to the chooser.
      setTimeout(
        () => (target as Node).isConnected && !this.has() && leaveFor(element.ownerDocument.activeElement),
      );
    });
    listen(element.ownerDocument, 'click', (event) => {
      const path = event.composedPath() as Element[];
      const label = path.find(({ localName }) => localName === 'label' || localName === 'a');
      if (!label || !labelsOf(element).includes(label as HTMLLabelElement)) return;
      // A label around the field would otherwise click its first button, whatever in it was clicked.
      if (path.some(({ localName }) => localName === 'input')) return;
      // The app's own links and labels in a tile do what they always do.
      if (element.contains(label)) return;
      event.preventDefault();
      if (!path.includes(element)) host.labelClicked();
    });
    afterNextRender(() => this.name());
  }

  has(): boolean {
    return this.element.contains(this.root().activeElement);
  }

  focus(tile = -1, action?: string): void {
    const tiles = this.tiles();
    const near = tiles[Math.min(tile, tiles.length - 1)];
    const button =
      near?.querySelector<HTMLElement>(`[data-action=${action ?? 'remove'}]`) ??
      this.element.querySelector<HTMLElement>('.intake-add') ??
      this.element.querySelector<HTMLElement>('intake-field-tile button');
    button?.focus();
  }

  /** Call after a change that may take the focused button away. */
  keep(action?: string, tile = this.tile): void {
    if (tile === null || this.destroyRef.destroyed) return;
    const focused = this.has() ? (this.root().activeElement as HTMLElement) : null;
    const restore = (): void => {
      const { activeElement, body } = this.element.ownerDocument;
      if (activeElement !== body) return;
      // A button loses the focus when its tile is moved, and may be one of the app's own.
      if (focused?.isConnected) focused.focus();
      if (!this.has()) this.focus(tile, action);
    };
    afterNextRender(restore, { injector: this.injector });
  }

  private root(): Document {
    return this.element.getRootNode() as Document;
  }

  private tiles(): Element[] {
    return Array.from(this.element.querySelectorAll('intake-field-tile'));
  }

  private name(): void {
    const { element } = this;
    const text = labelText(element);
    if (text && element.getAttribute('aria-label') === (this.ownName ?? null)) {
      element.setAttribute('aria-label', (this.ownName = text));
    }
  }
}
