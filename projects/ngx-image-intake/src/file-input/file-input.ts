import {
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  NgZone,
  PendingTasks,
  forwardRef,
  inject,
  input,
  output,
  signal,
  untracked,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import {
  takeFiles,
  type FileRefusal,
  type ImageRules,
  type PickResult,
  type WithNulls,
  ɵexceedsFileLimit as exceedsFileLimit,
} from 'ngx-image-intake/core';
import type { Subscription } from 'rxjs';
import { INTAKE_CONFIG } from '../config/config';
import { ownRules } from '../config/settings';
import { reportToSignalForms } from '../angular-internals/report-to-signal-forms';
import { injectListen } from '../zone/inject-listen';
import { observeTask } from '../zone/observe-task';
import { onChosenEarly } from './chosen-early';
import { NativeSelection, filesIn } from './native-selection';
import { readPicked, type AnyReadFile, type ReadAs } from './read-picked';
import { watchLabels } from './watch-labels';

type Outcome = PickResult & { contents?: AnyReadFile[] };

/**
 * Binds a native file input to a form. The value is a `File` or `null`, and with `multiple` a `File[]`.
 * An input with the attribute `intakeIgnore` is left alone.
 */
@Directive({
  selector:
    'input[type=file][formControlName]:not([intakeIgnore]),input[type=file][formControl]:not([intakeIgnore]),input[type=file][ngModel]:not([intakeIgnore]),input[type=file][formField]:not([intakeIgnore])',
  exportAs: 'intakeFileInput',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => IntakeFileInput), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeFileInput), multi: true },
  ],
})
export class IntakeFileInput implements ControlValueAccessor, Validator {
  /** What each file must be like. One that is refused never enters the value. Without rules, any file is taken. */
  readonly rules = input<ImageRules | null | undefined, WithNulls<ImageRules> | null | undefined>(undefined, {
    transform: (rules) => ownRules(rules, this),
  });
  /** Reads on pick, so that the value holds a `ReadFile` in place of each `File`. */
  readonly readAs = input<ReadAs | null>();
  /** The encoding of text that has no byte-order mark. */
  readonly encoding = input<string>();

  /** The files of one pick that broke a rule or could not be read. */
  readonly filesRefused = output<FileRefusal[]>();
  /** With `readAs`: each file, as soon as it is read. */
  readonly fileRead = output<AnyReadFile>();
  /** With `readAs`: the files that were read, once all are done and the value is set. */
  readonly filesRead = output<AnyReadFile[]>();

  private readonly busy = signal(false);
  /** Whether a pick is being checked or read. Meanwhile the control has the error `reading`. */
  readonly reading = this.busy.asReadonly();

  private readonly element = inject<ElementRef<HTMLInputElement>>(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly limits = inject(INTAKE_CONFIG).limits;
  private readonly selection: NativeSelection;
  /** The form's value, and the files that the input shows for it. */
  private held: { value: unknown; files: File[] } = { value: null, files: [] };
  private work?: Subscription;
  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;
  private control?: AbstractControl;

  constructor() {
    const listen = injectListen();
    this.selection = new NativeSelection(this.element, listen, (files) =>
      this.zone.run(() => this.pick(files)),
    );
    onChosenEarly(this.element, (files) => this.zone.run(() => this.pick(files)));
    watchLabels(listen, this.element, (transfer) => this.zone.run(() => this.pick(transfer)));
    // The chooser takes the focus from the window, not from the input. That is no leaving.
    listen(this.element, 'blur', () => this.touchUnlessFocused());
    reportToSignalForms(() => this.errors());
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  writeValue(value: unknown): void {
    this.cancel();
    if (value !== this.held.value) this.held = { value, files: filesIn(value) };
    this.selection.showAfterEvent(this.held.files);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.element.disabled = disabled;
    if (disabled) this.writeValue(this.held.value);
  }

  // An error rather than a pending state, which `if (form.invalid) return` would let through.
  validate(control: AbstractControl): ValidationErrors | null {
    this.control = control;
    return this.errors();
  }

  private errors(): ValidationErrors | null {
    return this.busy() ? { reading: true } : null;
  }

  private pick(from: File[] | DataTransfer): void {
    this.work?.unsubscribe();
    const isPlain = Array.isArray(from) && !this.rules() && !this.readAs();
    // At once, so that the app's own (change) handler sees the value.
    if (isPlain && !exceedsFileLimit(from.length, this.limits))
      return this.commit({ files: from, refused: [] });

    this.work = observeTask(this.zone, (signal) => this.prepare(from, signal)).subscribe({
      next: (outcome) => {
        this.commit(outcome);
        if (outcome.files.length && !Array.isArray(from)) this.selection.announce();
      },
      error: (error: unknown) => {
        this.commit({ files: [], refused: [] });
        this.errorHandler.handleError(error);
      },
    });
    this.work.add(this.pendingTasks.add());
    this.busy.set(true);
    this.revalidate();
  }

  private async prepare(from: File[] | DataTransfer, signal: AbortSignal): Promise<Outcome> {
    const { limits } = this;
    const [rules, readAs, encoding] = [this.rules(), this.readAs(), this.encoding()];
    const picked = await takeFiles(from, { rules, multiple: this.isMultiple(), limits, signal });
    if (!readAs) return picked;
    return readPicked(picked, readAs, { encoding, limits, signal }, (file) => {
      if (!signal.aborted) this.zone.run(() => this.fileRead.emit(file));
    });
  }

  /** A pick of which nothing is left keeps the value that was there. */
  private commit({ files, refused, contents }: Outcome): void {
    this.busy.set(false);
    if (files.length) {
      const items = contents ?? files;
      this.held = { value: this.isMultiple() ? items : items[0], files };
    }
    this.selection.show(this.held.files);
    if (files.length) this.onChange?.(this.held.value);
    // A hidden input, or one that took a drop, will never blur.
    this.touchUnlessFocused();
    // After the value is set, so that the form is never valid with the old one.
    this.revalidate();
    if (refused.length) this.filesRefused.emit(refused);
    if (contents) this.filesRead.emit(contents);
  }

  /** Only where the control is out of date, as it emits `valueChanges`. Signal Forms follows `busy` by itself. */
  private revalidate(): void {
    const { control } = this;
    if (control && !!control.errors?.['reading'] !== this.busy()) control.updateValueAndValidity();
  }

  private isMultiple(): boolean {
    return this.element.multiple || !!this.element.webkitdirectory;
  }

  private touchUnlessFocused(): void {
    const root = this.element.getRootNode() as Partial<DocumentOrShadowRoot>;
    if (root.activeElement !== this.element) this.zone.run(() => this.onTouched?.());
  }

  private cancel(): void {
    this.work?.unsubscribe();
    if (!untracked(this.busy)) return;
    untracked(() => this.busy.set(false));
    // A control outlives its input, and must not stay invalid. This may be in the middle of change detection.
    void Promise.resolve().then(() => this.revalidate());
  }
}
