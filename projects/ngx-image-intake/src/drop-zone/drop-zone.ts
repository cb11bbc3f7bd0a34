import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  NgZone,
  PendingTasks,
  booleanAttribute,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import {
  chooseFiles,
  takeFiles,
  type ChooseOptions,
  type FileRefusal,
  type ImageRules,
  type PickOptions,
  type PickResult,
} from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import { injectListen } from '../zone/inject-listen';
import { watchClicks } from './watch-clicks';
import { guardMissedDrops, watchDrags } from './watch-drags';
import { watchPastes, type PasteScope } from './watch-pastes';

/** Makes an element take dropped files and folders, and on request pasted and chosen ones. */
@Directive({
  selector: '[intakeDropZone]',
  exportAs: 'intakeDropZone',
  host: { '[class.intake-drag-over]': 'dragOver()' },
})
export class IntakeDropZone {
  /** What each file must be like. Without rules, any file is passed on. */
  readonly rules = input<ImageRules | null>();
  /** `false` takes one file at a time, and lets a new drop cancel one that is still being checked. */
  readonly multiple = input(true, { transform: booleanAttribute });
  /** Takes nothing. Unlike `disabled`, it leaves the host's own attribute alone. */
  readonly dropDisabled = input(false, { transform: booleanAttribute });
  /** Opens the chooser on a click, and on Enter or Space when the zone itself has the focus. */
  readonly clickToChoose = input(false, { transform: booleanAttribute });
  /** Takes pasted files: while the focus is in the zone, or anywhere on the page. */
  readonly pasteScope = input<PasteScope | null>();
  /** Keeps files that are dropped beside the zone from replacing the page. */
  readonly preventMissedDrop = input(false, { transform: booleanAttribute });

  /** The files of one drop, paste or choice that passed. Never empty. */
  readonly filesDropped = output<File[]>();
  /** Those that did not, with their reasons. Never empty, and comes after `filesDropped`. */
  readonly filesRefused = output<FileRefusal[]>();

  private readonly over = signal(false);
  /** Whether files are over the zone. */
  readonly dragOver = this.over.asReadonly();

  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly limits = inject(INTAKE_CONFIG).limits;
  private controller?: AbortController;
  private chooser?: AbortController;
  private delivered: Promise<unknown> = Promise.resolve();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const listen = injectListen();
    const take = (transfer: DataTransfer): void => this.take(transfer);
    watchDrags(listen, host, {
      zoneOf: () => host,
      disabled: this.dropDisabled,
      over: (zone) => this.over.set(!!zone),
      drop: take,
    });
    guardMissedDrops(listen, host.ownerDocument.defaultView, this.preventMissedDrop);
    watchPastes(listen, host, () => (this.dropDisabled() ? null : this.pasteScope()), take);
    watchClicks(
      listen,
      host,
      () => this.clickToChoose() && !this.dropDisabled(),
      () => this.choose(),
    );
    inject(DestroyRef).onDestroy(() => {
      this.controller?.abort();
      this.chooser?.abort();
    });
  }

  /** Opens the chooser; call it from a click or a key press. What is chosen comes out as a drop does. */
  choose(options?: Pick<ChooseOptions, 'accept' | 'capture' | 'folder'>): void {
    if (this.dropDisabled()) return;
    const { signal } = (this.chooser ??= new AbortController());
    this.zone.runOutsideAngular(() => {
      const chosen = chooseFiles({ ...this.options(signal), ...options });
      chosen.then(
        (result) => result.files.length + result.refused.length && this.deliver(() => chosen),
        () => signal.aborted || this.deliver(() => chosen),
      );
    });
  }

  private take(transfer: DataTransfer): void {
    this.deliver((signal) => takeFiles(transfer, this.options(signal)));
  }

  private options(signal: AbortSignal): PickOptions {
    return { rules: this.rules(), multiple: this.multiple(), limits: this.limits, signal };
  }

  /** Starts at once, but emits after earlier drops have: a slow one never overwrites the one that followed it. */
  private deliver(start: (signal: AbortSignal) => Promise<PickResult>): void {
    if (!this.multiple()) this.controller?.abort();
    if (!this.controller || this.controller.signal.aborted) this.controller = new AbortController();
    const { signal } = this.controller;
    const done = this.pendingTasks.add();
    this.delivered = Promise.all([start(signal), this.delivered])
      .then(([{ files, refused }]) =>
        this.zone.run(() => {
          if (files.length && !signal.aborted) this.filesDropped.emit(files);
          if (refused.length && !signal.aborted) this.filesRefused.emit(refused);
        }),
      )
      .catch((error: unknown) => signal.aborted || this.errorHandler.handleError(error))
      .finally(done);
  }
}
