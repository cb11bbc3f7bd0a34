import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  ErrorHandler,
  NgZone,
  computed,
  effect,
  forwardRef,
  inject,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import type { FileRefusal, ImageSource } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import { injectOutput, injectRules, sameContent } from '../config/settings';
import { ratiosFor } from '../cropper/first-crop';
import { IntakeDropZone } from '../drop-zone/drop-zone';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import { injectCropDialog } from './crop-dialog';
import { fieldErrors } from './field-errors';
import { FieldFocus } from './field-focus';
import { FieldInputs } from './field-inputs';
import type { FieldItem } from './field-item';
import { FieldPictures, type Outcome } from './field-pictures';
import { FieldRefusals } from './field-refusals';
import { FieldTile, type TileAction } from './field-tile';
import { FieldUploads, takeAnswer } from './field-uploads';
import { FormLink } from './form-link';
import { injectInBatches } from './in-batches';

/** A finished file, or the URL of a stored picture. With `multiple`, the value is an array of these. */
export type ImageFieldValue = File | string;

/** Pick, check, preview, crop and upload, as one form control. */
@Component({
  selector: 'intake-image-field',
  imports: [CdkDrag, CdkDropList, FieldRefusals, FieldTile, Icon, IntakeDropZone],
  templateUrl: './image-field.html',
  styleUrls: ['../theme/theme.css', './image-field.css'],
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => IntakeImageField), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeImageField), multi: true },
  ],
  host: { role: 'group', '[attr.aria-disabled]': 'off() || null' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeImageField<R = unknown> extends FieldInputs<R> implements ControlValueAccessor, Validator {
  /** What was not taken or could not be edited, and why. */
  readonly filesRefused = output<FileRefusal[]>();
  /** Each upload, when it is done. */
  readonly uploaded = output<{ file: File; response: R }>();

  protected readonly texts = injectTexts();
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly announce = injectAnnouncer();
  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input');
  private readonly allRules = injectRules(this.rules);
  private readonly allOutput = injectOutput(this.output, this.allRules);
  private readonly ratios = computed(() => ratiosFor(this, this.allRules(), this.allOutput()), {
    equal: sameContent,
  });
  private readonly settings = computed(() => ({
    rules: this.allRules(),
    output: this.allOutput(),
    ratios: this.ratios(),
    suggest: untracked(this.suggestCrop),
  }));
  private readonly openDialog = injectCropDialog();
  private readonly form = new FormLink(() => this.errors());
  private readonly focusing = new FieldFocus({
    left: () => this.form.touch(),
    labelClicked: () => this.choose(),
  });
  private readonly pictures: FieldPictures = new FieldPictures({
    settings: this.settings,
    ask: (source, edit, signal) => {
      const [shape, mode] = [this.shape(), this.mode() ?? (this.round() ? 'pan' : 'frame')];
      return this.openDialog({ ...this.settings(), source, edit, shape, mode }, signal);
    },
    changed: () => this.emit(),
    busyChanged: () => this.form.revalidate(),
  });
  protected readonly items = this.pictures.items;
  protected readonly tiles = injectInBatches(this.items);
  private readonly uploads = new FieldUploads(this.items, this.transport, (item, file, upload) =>
    this.onUploaded(item, file, upload.response() as R),
  );
  private readonly formDisabled = signal(false);
  protected readonly refusals = signal<FileRefusal[]>([]);

  /** Whether a picture is being prepared, edited or uploaded. Meanwhile the control is invalid. */
  readonly busy = computed(() => this.pictures.working() || this.uploads.open());
  /** The server's answer for each picture of the value. One that was not uploaded here has undefined. */
  readonly responses = computed(() =>
    this.pictures.finished().map((item) => item.sent()?.response as R | undefined),
  );

  protected readonly off = computed(() => this.disabled() || this.formDisabled());
  protected readonly locked = computed(() => this.off() || this.readonly());
  protected readonly round = computed(() => this.shape() === 'circle' || this.allOutput().shape === 'circle');
  protected readonly ratio = computed(() => (this.ratios().length > 1 ? null : this.ratios()[0]));
  protected readonly hasRoom = computed(
    () => this.items().length < (this.multiple() ? (this.allRules().maxFiles ?? Infinity) : 1),
  );
  protected readonly actions = computed((): TileAction[] => {
    if (this.readonly()) return [];
    return this.multiple() ? ['moveEarlier', 'edit', 'remove', 'moveLater'] : ['edit', 'replace', 'remove'];
  });
  // Some choosers do not count HEIC among pictures.
  private readonly extensions = inject(INTAKE_CONFIG).decoders?.flatMap(({ formats }) =>
    formats.map((format) => `.${format}`),
  );
  protected readonly accept = computed(
    () => this.allRules().accept ?? ['image/*', ...(this.extensions ?? [])].join(),
  );

  constructor() {
    super();
    effect(() => {
      this.errors();
      queueMicrotask(() => this.form.revalidate());
    });
    effect(() => this.off() && untracked(() => this.pictures.stopWork()));
    let known: unknown;
    effect(() => {
      const changed = known && known !== this.settings();
      known = this.settings();
      if (changed) queueMicrotask(() => this.items().forEach((item) => this.renderAgain(item)));
    });
    // The control outlives the field, and must not stay invalid for work that has stopped.
    inject(DestroyRef).onDestroy(() => {
      this.uploads.leave();
      this.pictures.write([]);
      queueMicrotask(() => this.form.revalidate());
    });
  }

  /** Opens the file chooser. Call it from a click or a key press. */
  choose(): void {
    if (this.locked() || (this.multiple() && !this.hasRoom())) return;
    if (!this.focusing.has()) this.focus();
    this.input().nativeElement.click();
  }

  /** Takes files as if the person had picked them. */
  addFiles(files: ArrayLike<File>): void {
    // A disabled `<fieldset>` shows only in the DOM.
    if (this.locked() || !files.length || this.input().nativeElement.closest('fieldset:disabled')) return;
    this.refusals.set([]);
    const adding = this.pictures.add(Array.from(files), this.multiple(), this.editOnPick());
    this.focusing.keep('edit');
    this.report(adding, (count) => this.texts().added(count));
  }

  /** Opens the editor on a picture's original. */
  openEditor(index = 0): void {
    const item = this.items()[index];
    if (!item || item.work() || this.locked()) return;
    this.refusals.set([]);
    const editing = this.pictures.rework(item, true).then((outcome) => [outcome]);
    this.report(editing, () => this.texts().edited(this.nameOf(item)));
  }

  focus(): void {
    this.focusing.focus();
  }

  writeValue(value: unknown): void {
    if (this.form.isEcho(value)) return;
    const values = [value]
      .flat()
      .filter((one): one is ImageSource => !!one && (typeof one === 'string' || one instanceof Blob));
    untracked(() => {
      this.pictures.write(values);
      this.refusals.set([]);
    });
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.form.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.form.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.formDisabled.set(disabled);
  }

  validate(control: AbstractControl): ValidationErrors | null {
    return this.form.validate(control);
  }

  protected onChosen(event: Event, input: HTMLInputElement): void {
    event.stopPropagation();
    this.addFiles(input.files ?? []);
    // So that choosing the same file again is a change too.
    input.value = '';
  }

  protected refuse(refusals: FileRefusal[]): void {
    this.refusals.update((shown) => [...shown, ...refusals]);
    this.filesRefused.emit(refusals);
    // That one is the app's mistake, and no person can mend it.
    const mistake = refusals.find(({ error }) => error.code === 'invalid-options');
    if (mistake) this.errorHandler.handleError(mistake.error);
  }

  protected act(action: TileAction, item: FieldItem): void {
    const index = this.items().indexOf(item);
    if (index < 0) return;
    if (action === 'edit') return this.openEditor(index);
    if (action === 'replace') return this.choose();
    if (action !== 'remove') return this.move(index, index + (action === 'moveLater' ? 1 : -1), action);
    this.refusals.set([]);
    this.pictures.remove(item);
    this.focusing.keep('remove', index);
    this.announce(this.texts().removed(this.nameOf(item)));
  }

  protected move(from: number, to: number, action?: TileAction): void {
    if (from === to || !this.items()[to]) return;
    this.pictures.move(from, to);
    if (action) this.focusing.keep(action, to);
    this.announce(this.texts().moved(this.nameOf(this.items()[to]), to + 1, this.items().length));
  }

  private errors(): ValidationErrors | null {
    return fieldErrors(this.pictures, this.uploads, this.allRules());
  }

  private nameOf(item: FieldItem): string {
    return item.name || this.texts().picture;
  }

  private emit(): void {
    const values = this.pictures.values();
    this.form.emit(this.multiple() ? [...values] : (values[0] ?? null));
    // After a drop there is no focus to lose, and a control that updates on blur would never update.
    if (!this.focusing.has()) this.form.touch();
  }

  private onUploaded(item: FieldItem, file: File, response: R): void {
    const refusal = takeAnswer(item, file, response, this.storedUrl());
    if (refusal) this.refuse([refusal]);
    else if (item.sent()?.url) this.emit();
    this.form.revalidate();
    this.uploaded.emit({ file, response });
    this.focusing.keep('edit');
    if (!this.uploads.open() && !this.uploads.failed()) this.announce(this.texts().uploaded);
  }

  private renderAgain(item: FieldItem): void {
    if (!item.origin?.edit || item.work() || this.locked()) return;
    this.report(this.pictures.rework(item, false).then((outcome) => [outcome]));
  }

  /** Speaks once for a whole pick, however many files it has. */
  private report(work: Promise<Outcome[]>, success?: (count: number) => string): void {
    void work.then((outcomes) =>
      this.zone.run(() => {
        const refused = outcomes.filter((outcome) => typeof outcome === 'object');
        const count = outcomes.filter((outcome) => outcome === true).length;
        if (refused.length) this.refuse(refused);
        if (count && success) this.announce(success(count));
        if (outcomes.length) this.focusing.keep('edit');
      }),
    );
  }
}
