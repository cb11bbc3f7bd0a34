import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  ErrorHandler,
  Injector,
  NgZone,
  ViewContainerRef,
  afterNextRender,
  computed,
  contentChild,
  forwardRef,
  inject,
  output,
  signal,
  untracked,
  viewChild,
  type AfterContentChecked,
  type ElementRef,
  type Signal,
} from '@angular/core';
import {
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { ɵchooserAccept as chooserAccept, type FileRefusal } from 'ngx-image-intake/core';
import type { Notice } from '../store/state/events';
import { INTAKE_CONFIG } from '../config/config';
import { defaultAccept } from '../config/default-accept';
import { IntakeCropGuide, IntakeCropTools } from '../cropper/crop-templates';
import { IntakeDropZone } from '../drop-zone/drop-zone';
import { injectPreloading } from '../loading/inject-preloading';
import type { PictureSource } from '../sources/picture-source';
import type { FieldPicture } from '../store/field-picture';
import { describeAbandoned, type AbandonedUpload, type RemovedPicture } from '../store/picture-values';
import type { Store } from '../store/store';
import { loadViewing } from '../store/work/work-code';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import { FieldActions } from './field-actions';
import { FieldBinding } from './field-binding';
import { loadReordering, loadTilePicture } from './field-code';
import { FieldFocus } from './field-focus';
import { FIELD_ICONS } from './field-icons';
import { FieldInputs } from './field-inputs';
import { optionsOf } from './field-options';
import { IntakeEmpty, IntakeTile, IntakeTileActions } from './field-templates';
import type { TileHost } from './tile-host';
import { FIRST_BATCH } from './tile-sizes';
import { TileLoader } from './tile-loader';

/** Pick, check, preview, crop and upload, as one form control. */
@Component({
  selector: 'intake-image-field',
  imports: [Icon, IntakeDropZone, NgTemplateOutlet],
  templateUrl: './image-field.html',
  styleUrls: ['../theme/theme.scss', './image-field.scss', './stand-ins.scss'],
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => IntakeImageField), multi: true },
    { provide: NG_VALIDATORS, useExisting: forwardRef(() => IntakeImageField), multi: true },
  ],
  host: { role: 'group', '[attr.aria-disabled]': 'off() || null' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeImageField<R = unknown, T = never>
  extends FieldInputs<R, T>
  implements AfterContentChecked, ControlValueAccessor, Validator
{
  /** What was not taken or could not be edited, and why. */
  readonly filesRefused = output<FileRefusal[]>();
  /** Each upload, when it is done. */
  readonly uploaded = output<{ file: File; response: R }>();
  /** Each stored picture that the user has removed, replaced or edited. */
  readonly storedRemoved = output<RemovedPicture<T, R>>();
  /** Each file that the server may have, of an upload that was cancelled, removed or overtaken. */
  readonly uploadAbandoned = output<AbandonedUpload<R>>();

  protected readonly texts = injectTexts();
  protected readonly icons = FIELD_ICONS;
  private readonly zone = inject(NgZone);
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly decoders = inject(INTAKE_CONFIG).decoders;
  private readonly announce = injectAnnouncer();
  private readonly input = viewChild.required<ElementRef<HTMLInputElement>>('input');
  private readonly list = viewChild.required('list', { read: ViewContainerRef });
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  protected readonly empty = contentChild(IntakeEmpty);
  private readonly tile = contentChild(IntakeTile);
  private readonly tileActions = contentChild(IntakeTileActions);
  private readonly guide = contentChild(IntakeCropGuide);
  private readonly cropTools = contentChild(IntakeCropTools);

  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;
  private readonly formDisabled = signal(false);
  private readonly touches = signal(0);
  private wasEditable = false;
  private readonly binding = new FieldBinding(this.store, {
    injector: inject(Injector),
    config: inject(INTAKE_CONFIG),
    options: computed(() => optionsOf(this)),
    isReview: () => !(this.wasEditable ||= !this.readonly()),
    disabled: () => this.disabled() || this.formDisabled(),
    place: this.place,
    editorTemplates: () => ({ guide: this.guide()?.template, tools: this.cropTools()?.template }),
    editorClosed: () => this.actions.keepFocus(),
    change: (value) => this.emit(value),
    refresh: () => this.changeDetector.markForCheck(),
    notify: (notice) => this.notify(notice),
  });
  private readonly shownStore: Signal<Store> = this.binding.store;
  private readonly signals = computed(() => this.shownStore().signals);
  /** The store's, which has the field's inputs unless the field is a review step. */
  private readonly settings = computed(() => this.signals().settings());
  protected readonly off = computed(() => this.disabled() || this.formDisabled() || this.settings().disabled);
  protected readonly locked = computed(() => this.off() || this.readonly());
  protected readonly isGallery = computed(() => this.multiple() || this.settings().multiple);
  protected readonly shownLayout = computed(() => (this.isGallery() ? (this.layout() ?? 'grid') : 'single'));
  protected readonly shownCaptions = computed(() => this.captions() ?? this.settings().captions);
  protected readonly round = computed(() =>
    [this.shape(), this.settings().shape, this.settings().output.shape].includes('circle'),
  );
  private readonly storedLoader = computed(() => this.loadStored() ?? this.settings().loadStored);
  private readonly focusing = new FieldFocus({ left: () => this.touch(), labelClicked: () => this.choose() });
  protected readonly actions: FieldActions = new FieldActions({
    focus: this.focusing,
    store: this.shownStore,
    locked: this.locked,
    loadStored: this.storedLoader,
    place: this.place,
    announce: this.announce,
    choose: () => this.choose(),
  });

  /** The pictures in the order shown, each with its original and its edit. */
  readonly pictures = computed(() => this.signals().pictures() as readonly FieldPicture<T, R>[]);
  /** Whether a picture is being prepared, edited, uploaded or removed. Meanwhile the control is invalid. */
  readonly busy = computed(() => this.signals().busy());
  /** The server's answer for each picture of the value. One that was not uploaded here has undefined. */
  readonly responses = computed(() =>
    this.pictures().flatMap(({ value, response }) => (value ? [response] : [])),
  );

  protected readonly isRequired = computed(() => this.required() || this.binding.lacksRequired());
  protected readonly count = computed(() => this.signals().list().length);
  protected readonly ratio = computed(() => {
    const { ratios } = this.settings();
    return (this.readonly() && this.aspectRatio()) || (ratios.length > 1 ? null : ratios[0]);
  });
  /** Whether the tiles will bring a line of summary, whose room is kept for it. */
  protected readonly awaitsSummary: Signal<unknown> = computed(
    () =>
      !this.tiles.loaded() &&
      this.count() &&
      this.isGallery() &&
      !this.readonly() &&
      this.settings().transport,
  );
  protected readonly hasRoom = computed(
    () => this.count() < (this.isGallery() ? (this.settings().rules.maxFiles ?? Infinity) : 1),
  );
  protected readonly accept = computed(() => {
    const { rules, documents } = this.settings();
    const pictures = rules.accept ? chooserAccept(rules.accept) : defaultAccept(this.decoders);
    return documents ? `${pictures},${documents}` : pictures;
  });
  private readonly tileHost: TileHost = {
    actions: this.actions,
    store: this.shownStore,
    layout: this.shownLayout,
    disabled: this.off,
    readonly: this.readonly,
    ratio: this.ratio,
    touches: this.touches,
    captions: this.shownCaptions,
    loadStored: this.storedLoader,
    content: () => this.tile()?.template,
    extraActions: () => this.tileActions()?.template,
  };
  protected readonly tiles: TileLoader = new TileLoader({
    field: this.tileHost,
    list: this.list,
    place: this.place,
  });
  /** A stand-in shows a stored picture that needs no loading by the app, so that a server can render it. */
  protected readonly standIns = computed(() =>
    this.signals()
      .list()
      .slice(0, FIRST_BATCH)
      .map((picture, index) => ({
        name: this.actions.nameOf(picture),
        isPreparing: picture.state === 'preparing',
        url:
          picture.state === 'stored' && !this.storedLoader() && this.pictures()[index].kind === 'picture'
            ? (picture.thumbnail ?? picture.url)
            : null,
      })),
  );

  constructor() {
    super();
    injectPreloading(() => {
      void this.tiles.load();
      this.preload();
    });
    // A label can open the chooser before the page is hydrated. `ngModel` makes its first write a microtask later.
    afterNextRender(() => {
      const input = this.input().nativeElement;
      if (input.files?.length) queueMicrotask(() => input.dispatchEvent(new Event('change')));
    });
  }

  /** By now the form directive on this element has its control. */
  ngAfterContentChecked(): void {
    this.binding.follow();
    if (this.locked()) this.actions.stopPicking();
  }

  /** Opens the file chooser. Call it from a click or a key press. */
  choose(): void {
    if (this.locked() || (this.isGallery() && !this.hasRoom())) return;
    if (!this.focusing.has()) this.focus();
    this.input().nativeElement.click();
    this.shownStore().runner.withTools((tools) => tools.warmUp());
  }

  /** Takes files as if the user had picked them. */
  addFiles(files: ArrayLike<File>): void {
    this.binding.follow();
    this.actions.addFiles(Array.from(files));
  }

  /** Opens the editor on a picture's original. */
  openEditor(index = 0): void {
    const picture = this.pictures().at(index);
    if (picture) this.actions.edit(picture.key);
  }

  /** Opens the full view on a picture. */
  openViewer(index = 0): void {
    const picture = this.pictures().at(index);
    if (picture) this.actions.view(picture.key);
  }

  focus(): void {
    this.focusing.focus();
  }

  writeValue(value: unknown): void {
    this.binding.written(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.formDisabled.set(disabled);
    this.binding.followIfAttached();
  }

  validate(control: AbstractControl): ValidationErrors | null {
    return this.binding.validate(control);
  }

  protected onChosen(event: Event, input: HTMLInputElement): void {
    event.stopPropagation();
    this.addFiles(input.files ?? []);
    // So that choosing the same file again is a change too.
    input.value = '';
  }

  protected loadAgain(): void {
    void this.tiles.load();
    this.actions.retry();
  }

  protected labelOf({ label }: PictureSource): string {
    return typeof label === 'string' ? label : label(this.texts());
  }

  /** A failure is left for the real need to try again, and to report. */
  private preload(): void {
    const [isReadonly, isGallery] = [this.readonly(), this.isGallery()];
    if (!isReadonly) this.shownStore().runner.withTools((tools) => tools.preload());
    void Promise.allSettled([
      loadTilePicture(),
      !isReadonly && isGallery && loadReordering(),
      (isReadonly || isGallery) && loadViewing(),
    ]);
  }

  private emit(value: unknown): void {
    this.onChange?.(value);
    // After a drop there is no focus to lose, and a control that updates on blur would never update.
    const { updateOn } = (this.shownStore().link?.control ?? {}) as Partial<AbstractControl>;
    // Otherwise a caption that has yet to be typed would be an error at once.
    const mayTouch = this.shownCaptions() !== 'required' || updateOn === 'blur';
    if (mayTouch && !this.focusing.has()) this.touch();
  }

  private touch(): void {
    this.zone.run(() => {
      this.onTouched?.();
      untracked(() => this.touches.update((count) => count + 1));
      this.changeDetector.markForCheck();
    });
  }

  /** Passes what happened on to the app, and to a screen reader. */
  private notify(notice: Notice): void {
    const texts = this.texts();
    if (notice.type === 'removed') this.focusing.keep('remove', notice.index);
    else this.actions.keepFocus();
    switch (notice.type) {
      case 'added':
        return this.announce(texts.added(notice.count));
      case 'edited':
        return this.announce(texts.edited(this.actions.nameOf(notice.picture)));
      case 'removed':
        return this.announce(texts.removed(this.actions.nameOf(notice.picture)));
      case 'refused': {
        this.filesRefused.emit(notice.refusals);
        // That one is the app's mistake, and no user can mend it.
        const mistake = notice.refusals.find(({ error }) => error.code === 'invalid-options');
        return mistake && this.errorHandler.handleError(mistake.error);
      }
      case 'uploaded':
        this.uploaded.emit({ file: notice.file, response: notice.response as R });
        if (this.signals().busy()) return;
        // Beside a failed picture, the bare word would say that all is well.
        return this.announce(
          this.signals().unfinished() ? texts.actionOn(texts.uploaded, notice.file.name) : texts.uploaded,
        );
      case 'storedLeft':
        return this.storedRemoved.emit(notice.departure as RemovedPicture<T, R>);
      case 'abandoned':
        return this.uploadAbandoned.emit(describeAbandoned(notice));
    }
  }
}
