import { ɵisFile as isFile, ɵisRealBlob as isRealBlob } from 'ngx-image-intake/core';
import type { Listen } from '../zone/inject-listen';

/** The files of a form's value that an input can show: one file, an array, or an input's own `FileList`. */
export function filesIn(value: unknown): File[] {
  const isList = !!value && typeof value === 'object' && 'length' in value;
  const items = isList ? Array.from(value as ArrayLike<unknown>) : [value];
  return items.filter(isFile).filter(isRealBlob);
}

/** What a native file input shows, kept steady through the ways in which browsers end a chooser. */
export class NativeSelection {
  private shown: File[] = [];
  private announcing = false;
  private lastEvent?: Event;
  private delayed?: ReturnType<typeof setTimeout>;

  /** `onPick` is called only when the user chose something. */
  constructor(
    private readonly input: HTMLInputElement,
    listen: Listen,
    onPick: (files: File[]) => void,
  ) {
    const settle = (event: Event): void => {
      this.lastEvent = event;
      clearTimeout(this.delayed);
      if (this.announcing) return;
      const files = Array.from(input.files ?? []);
      // A file input's `cancel` bubbles, and a <dialog> around it would take it for its own.
      if (event.type === 'cancel') event.stopPropagation();
      if (!files.length) {
        // Chromium empties the input on a dismissal, and reports that as a change.
        if (event.type !== 'cancel') event.stopImmediatePropagation();
        if (event.type !== 'input') this.show(this.shown);
      } else if (event.type === 'change' || (event.type === 'cancel' && files[0] !== this.shown[0])) {
        // Choosing the same path again is a `cancel`, but brings a new File, whose content may be new too.
        this.shown = files;
        onPick(files);
      }
    };
    // Capturing, to come before the app's own listeners.
    for (const type of ['input', 'change', 'cancel'] as const) listen(input, type, settle, true);
  }

  /** Tells the app's own listeners of files that did not come through the chooser. */
  announce(): void {
    this.announcing = true;
    for (const type of ['input', 'change']) this.input.dispatchEvent(new Event(type, { bubbles: true }));
    this.announcing = false;
  }

  /** As `show`, but the app's own `(change)` handlers keep `event.target.files`, whatever they write to the form. */
  showAfterEvent(files: File[]): void {
    if (!this.lastEvent?.eventPhase) return this.show(files);
    clearTimeout(this.delayed);
    this.delayed = setTimeout(() => this.show(files));
  }

  show(files: File[]): void {
    clearTimeout(this.delayed);
    const current = Array.from(this.input.files ?? []);
    if (current.length !== files.length || files.some((file, at) => file !== current[at])) {
      // A new list, as emptying the input would also empty one that the app holds. A server and jsdom cannot make one.
      if (typeof DataTransfer !== 'undefined') {
        const transfer = new DataTransfer();
        for (const file of files) transfer.items.add(file);
        this.input.files = transfer.files;
      } else {
        this.input.value = '';
      }
    }
    this.shown = Array.from(this.input.files ?? []);
  }
}
