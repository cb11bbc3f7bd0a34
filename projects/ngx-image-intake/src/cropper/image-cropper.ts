import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  NgZone,
  afterNextRender,
  afterRenderEffect,
  booleanAttribute,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  IntakeError,
  ɵCropSession as CropSession,
  ɵeditOf as editOf,
  type ImageEdit,
  type ImageRules,
  type ImageSource,
  type OpenImage,
  type OutputOptions,
  type RenderedImage,
  type Size,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import { Subject, type Observable } from 'rxjs';
import { injectOutput, injectRules, ratioAttribute, sameContent } from '../config/settings';
import { injectOpener } from '../rendering/inject-opener';
import { injectTask } from '../rendering/inject-task';
import { watchSize } from '../rendering/watch-size';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';
import { wordViolations } from '../texts/word-violations';
import { injectListen } from '../zone/inject-listen';
import { observeTask } from '../zone/observe-task';
import { watchKeys } from './crop-controls';
import { CropDisplay } from './crop-display';
import { CropEditor } from './crop-editor';
import { watchGestures } from './crop-gestures';
import { CropToolbar } from './crop-toolbar';
import { firstCrop, ratiosFor, restoreCrop, whyNoCrop, type CropSuggester } from './first-crop';

let lastId = 0;

/** Lets a person frame, turn, straighten and flip a picture. It edits numbers; pixels are made only on request. */
@Component({
  selector: 'intake-image-cropper',
  imports: [CropToolbar],
  templateUrl: './image-cropper.html',
  styleUrls: ['../theme/theme.css', './image-cropper.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeImageCropper extends CropEditor {
  readonly source = input<ImageSource | null>();
  /** Width ÷ height. Default: that of the rules or the output, or else a free shape. */
  readonly aspectRatio = input<number | null | undefined, number | string | null | undefined>(undefined, {
    transform: ratioAttribute,
  });
  /** Ratios for the person to choose from. Null is a free shape. */
  readonly aspectRatios = input<readonly (number | null)[] | null>();
  /** `frame` moves a frame over the picture. `pan` moves the picture under a frame that stays. */
  readonly mode = input<'frame' | 'pan'>('frame');
  /** The frame's look. The file has clear corners only with `shape: 'circle'` in `output`. */
  readonly shape = input<'rectangle' | 'circle'>('rectangle');
  /** Their sizes and ratios limit the crop, in the picture's pixels. */
  readonly rules = input<ImageRules | null>();
  readonly output = input<OutputOptions | null>();
  /** Chooses the first frame by content. */
  readonly suggestCrop = input<CropSuggester | null>();
  /** `false` leaves out the default toolbar. */
  readonly toolbar = input(true, { transform: booleanAttribute });
  /** The whole edit. Null or an empty one resets it. */
  readonly edit = input<ImageEdit | null>();

  /** Emits once the picture is ready and after each finished change, and an empty edit when the picture goes. */
  // Not a `model`: its output would also have null and undefined, and so would every app's property.
  readonly editChange = output<ImageEdit>();
  private readonly results = new Subject<RenderedImage>();
  /** The result, once the picture is ready and after each finished change. With no listener, nothing is rendered. */
  readonly cropped = outputFromObservable(this.results);
  readonly failed = output<IntakeError>();

  /** Private: how an `IntakeCropPreview` follows this cropper. */
  readonly ɵdisplay = new CropDisplay();
  protected readonly texts = injectTexts();
  protected readonly hintId = `intake-crop-${++lastId}`;
  protected readonly handles = ['0 -1', '1 0', '0 1', '-1 0', '-1 -1', '1 -1', '1 1', '-1 1'];
  protected readonly error = signal<IntakeError | null>(null);
  private readonly allRules = injectRules(this.rules);
  protected readonly allOutput = injectOutput(this.output, this.allRules);
  protected readonly ratios = computed(() => ratiosFor(this, this.allRules(), this.allOutput()), {
    equal: sameContent,
  });
  protected readonly summary = computed(() => {
    const state = this.settled()?.state;
    return state ? this.texts().cropSummary(state.crop, state.rotate) : '';
  });

  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly frame = viewChild.required<ElementRef<HTMLElement>>('frame');
  private readonly zone = inject(NgZone);
  private readonly announce = injectAnnouncer();
  private readonly open = injectOpener();
  private readonly fail = (error: IntakeError): void => {
    this.error.set(error);
    this.failed.emit(error);
  };
  private readonly opening = injectTask(this.fail);
  private readonly starting = injectTask(this.fail);
  private readonly restoring = injectTask(this.fail);
  private readonly sharpening = injectTask(this.fail);
  private readonly rendering = injectTask(this.fail);
  private readonly latest = linkedSignal(() => (Object.keys(this.edit() ?? {}).length ? this.edit() : null));
  private readonly image = signal<OpenImage | null>(null);
  private stageSize: Size = { width: 0, height: 0 };
  private first?: CropState;
  /** The last edit that was given out. It belongs to its picture, and is not applied to the next one. */
  private ownEdit?: ImageEdit | null;
  /** The last edit that the app gave. A getter may give the same one again on every check. */
  private givenEdit?: ImageEdit | null;
  private speech?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    const listen = injectListen();
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const [stage, frame, canvas] = [
        this.stage().nativeElement,
        this.frame().nativeElement,
        this.canvas().nativeElement,
      ];
      watchGestures(listen, stage, frame, {
        session: () => this.session,
        moved: () => this.draw(),
        finished: () => this.finish(),
      });
      watchKeys(listen, frame, this);
      const stopWatching = watchSize(stage, (size) => {
        if (size.width) this.stageSize = size;
        this.finish();
      });
      destroyRef.onDestroy(() => {
        stopWatching();
        clearTimeout(this.speech);
        this.session = null;
        this.ɵdisplay.clear(canvas);
      });
    });
    afterRenderEffect(() => {
      const source = this.source();
      this.opening.run((signal) => this.load(source, signal));
    });
    afterRenderEffect(() => {
      const [image, rules, ratios] = [this.image(), this.allRules(), this.ratios()];
      if (image) this.starting.run((signal) => this.start(image, rules, ratios, signal));
    });
    afterRenderEffect(() => {
      this.latest();
      this.restoring.run(() => sameContent(this.latest(), this.ownEdit) || this.restore(this.latest()));
    });
    afterRenderEffect(() => {
      this.mode();
      untracked(() => this.finish());
    });
    afterRenderEffect(() => {
      this.allOutput();
      untracked(() => this.session && this.render());
    });
  }

  /** Renders the edit as it is now. Cold, like `ImageCropService.crop`. `options` add to `[output]`. */
  crop(options?: OutputOptions): Observable<RenderedImage> {
    return observeTask(this.zone, (signal) => this.result(signal, options));
  }

  reset(): void {
    this.restore(null);
  }

  protected draw(): void {
    const { session } = this;
    if (!session) return;
    session.stage = this.stageSize;
    session.fixedFrame = this.mode() === 'pan';
    this.ɵdisplay.draw(this.canvas().nativeElement, this.frame().nativeElement, session);
  }

  protected override finish(force?: boolean): void {
    super.finish(force);
    const [image, canvas] = [untracked(this.image), this.canvas().nativeElement];
    const width =
      image && this.session && this.ɵdisplay.widthNeeded(this.session, image.info.format === 'svg');
    if (!image || !width || width <= canvas.width * 1.1) return;
    this.sharpening.run((signal) => this.ɵdisplay.load(canvas, image, width, signal).then(() => this.draw()));
  }

  protected changed(state: CropState): void {
    this.ownEdit = editOf(state);
    if (!sameContent(this.latest(), this.ownEdit)) this.tell(editOf(state));
    this.render();
    // Only the last of a run of changes is spoken, and only those that a person made.
    clearTimeout(this.speech);
    if (!this.canUndo() && !this.canRedo()) return;
    this.zone.runOutsideAngular(() => (this.speech = setTimeout(() => this.announce(this.summary()), 500)));
  }

  private tell(edit: ImageEdit | null): void {
    this.latest.set(edit);
    this.zone.run(() => this.editChange.emit(edit ?? {}));
  }

  private stop(): void {
    for (const task of [this.starting, this.sharpening, this.rendering]) task.abort();
    this.session = null;
    this.settled.set(null);
    this.ɵdisplay.clear(this.canvas().nativeElement);
  }

  private async load(source: ImageSource | null | undefined, signal: AbortSignal): Promise<void> {
    this.stop();
    this.image.set(null);
    this.error.set(null);
    if (this.ownEdit && sameContent(this.latest(), this.ownEdit)) this.tell(null);
    this.ownEdit = null;
    const image = source ? await this.open(source, signal) : null;
    if (!signal.aborted) this.image.set(image);
  }

  private async start(
    image: OpenImage,
    rules: ImageRules,
    ratios: (number | null)[],
    signal: AbortSignal,
  ): Promise<void> {
    const settings = { rules, ratios, suggest: this.suggestCrop() };
    const first = await firstCrop(image, settings, signal);
    signal.throwIfAborted();
    if (!first) {
      this.stop();
      const message = wordViolations(this.texts(), whyNoCrop(image, settings));
      return this.zone.run(() => this.fail(new IntakeError('rules-violated', message)));
    }
    const begin = (): CropSession => {
      const edit = this.latest();
      const session = new CropSession((edit && restoreCrop(image.info, settings, edit)) || first);
      return Object.assign(session, { stage: this.stageSize, fixedFrame: this.mode() === 'pan' });
    };
    if (!this.session) {
      const width = this.ɵdisplay.widthNeeded(begin(), image.info.format === 'svg');
      await this.ɵdisplay.load(this.canvas().nativeElement, image, width, signal);
    }
    this.first = first;
    this.session = begin();
    this.error.set(null);
    this.finish(true);
  }

  private restore(edit: ImageEdit | null | undefined): void {
    const { session, first } = this;
    const image = this.image();
    if (!session || !first || !image) return;
    const settings = { rules: this.allRules(), ratios: this.ratios() };
    session.jumpTo((edit && restoreCrop(image.info, settings, edit)) || first);
    const known = [editOf(session.state), this.givenEdit].some((one) => sameContent(this.latest(), one));
    this.givenEdit = edit;
    this.finish(!known || !this.latest());
  }

  private async result(signal: AbortSignal, options?: OutputOptions): Promise<RenderedImage> {
    const [image, state] = [this.image(), this.settled()?.state];
    if (!image || !state) throw new IntakeError('render-failed', 'The cropper has no picture yet.');
    return image.render({ ...this.allOutput(), ...options, ...editOf(state), signal });
  }

  private render(): void {
    if (!this.results.observed) return;
    this.rendering.run(async (signal) => {
      const result = await this.result(signal);
      this.error.set(null);
      this.zone.run(() => signal.aborted || this.results.next(result));
    });
  }
}
