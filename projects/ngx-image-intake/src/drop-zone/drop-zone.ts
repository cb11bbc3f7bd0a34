import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  NgZone,
  PendingTasks,
  afterNextRender,
  booleanAttribute,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import {
  ɵopenChooser as openChooser,
  ɵreadTransfer as readTransfer,
  type ChooseOptions,
  type FileRefusal,
  type ImageRules,
  type PickOptions,
  type PickResult,
  type WithNulls,
} from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import { ownRules } from '../config/settings';
import { injectListen } from '../zone/inject-listen';
import { preloadChecks, sortPicked } from './sort-picked';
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
  readonly rules = input<ImageRules | null | undefined, WithNulls<ImageRules> | null | undefined>(undefined, {
    transform: (rules) => ownRules(rules, this),
  });
  /** `false` takes one file at a time, and lets a new drop cancel one that is still being checked. */
  readonly multiple = input(true, { transform: booleanAttribute });
  /** Takes nothing. Unlike `disabled`, it leaves the host's own attribute alone. */
  readonly dropDisabled = input(false, { transform: booleanAttribute });
  /** Opens the chooser on a click, and on Enter or Space when the zone itself has the focus. */
  readonly clickToChoose = input(false, { transform: booleanAttribute });
  /** Takes pasted files: while the zone has the focus or is pointed at, or anywhere on the page. */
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
      disabled: this.dropDisabled,
      over: (isOver) => this.over.set(isOver),
      drop: take,
    });
    guardMissedDrops(listen, host.ownerDocument.defaultView, this.preventMissedDrop);
    const withdraw = watchPastes(listen, { host, scope: this.pasteScope, disabled: this.dropDisabled }, take);
    watchClicks(
      listen,
      host,
      () => this.clickToChoose() && !this.dropDisabled(),
      () => this.choose(),
    );
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => destroyRef.onDestroy(preloadChecks()));
    destroyRef.onDestroy(() => {
      withdraw();
      this.controller?.abort();
      this.chooser?.abort();
    });
  }

  /** Opens the chooser; call it from a click or a key press. What is chosen comes out as a drop does. */
  choose(options?: Pick<ChooseOptions, 'accept' | 'capture' | 'folder'>): void {
    if (this.dropDisabled()) return;
    const { signal } = (this.chooser ??= new AbortController());
    this.zone.runOutsideAngular(() =>
      openChooser({ ...this.options(signal), ...options }).then(
        (files) => {
          if (!files.length || signal.aborted) return;
          this.deliver((signal) => sortPicked(files, { ...this.options(signal), ...options }));
        },
        (error: unknown) => signal.aborted || this.errorHandler.handleError(error),
      ),
    );
  }

  private take(transfer: DataTransfer): void {
    const picked = readTransfer(transfer);
    this.deliver((signal) => sortPicked(picked, this.options(signal)));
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
