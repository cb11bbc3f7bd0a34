import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  NgZone,
  afterNextRender,
  ViewContainerRef,
  afterRenderEffect,
  computed,
  inject,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import {
  IntakeError,
  ɵbackgroundOf as backgroundOf,
  ɵeditOf as editOf,
  ɵloadOnNeed as loadOnNeed,
  ɵoutputForRatio as outputForRatio,
  type MarkedEdit,
  type ImageSource,
  type OpenImage,
  type OutputOptions,
  type RenderedImage,
  type ɵCropSession as CropSession,
} from 'ngx-image-intake/core';
import { Subject, type Observable } from 'rxjs';
import type { Marking } from '../marks/start-marking';
import { injectOpener } from '../rendering/inject-opener';
import { injectTask } from '../rendering/inject-task';
import { watchSize } from '../rendering/watch-size';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';
import { wordViolations } from '../texts/word-violations';
import { Icon } from '../theme/icon';
import { injectListen, type Listen } from '../zone/inject-listen';
import { observeTask } from '../zone/observe-task';
import { CropController } from './crop-controller';
import { watchKeys } from './crop-controls';
import { CropDisplay, type CropElements } from './crop-display';
import { watchGestures } from './crop-gestures';
import { CROP_ICONS } from './crop-icons';
import { CropToolbar } from './crop-toolbar';
import { whyRefused } from './crop-turns';
import { CropperInputs } from './cropper-inputs';
import { firstCrop, whyNoCrop, type CropSettings } from './first-crop';

/** Only the last of a run of changes is spoken. */
const SPEECH_PAUSE_MS = 500;
const NOT_ON_ITS_SIDE = 'The picture cannot be turned on its side.';

const loadMarking = /* @__PURE__ */ loadOnNeed(() => import('../marks/start-marking'), 'startMarking');

let lastId = 0;

/** Lets a user frame, turn, straighten and flip a picture. It edits numbers; pixels are made only on request. */
@Component({
  selector: 'intake-image-cropper',
  imports: [CropToolbar, Icon, NgTemplateOutlet],
  templateUrl: './image-cropper.html',
  styleUrls: ['../theme/theme.scss', './image-cropper.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeImageCropper extends CropperInputs {
  /** Emits once the picture is ready and after each finished change, and an empty edit when the picture goes. */
  // Not a `model`: its output would also have null and undefined, and so would every app's property.
  readonly editChange = output<MarkedEdit>();
  private readonly results = new Subject<RenderedImage>();
  /** The result, once the picture is ready and after each finished change. With no listener, nothing is rendered. */
  readonly cropped = outputFromObservable(this.results);
  readonly failed = output<IntakeError>();

  readonly ɵcontroller: CropController = new CropController({
    moved: (session) => this.ɵdisplay.draw(this.elements(), session),
    rested: (session, changed) => this.onRest(session, changed),
    editChanged: (edit) => this.zone.run(() => this.editChange.emit(edit)),
    refused: (wish) => this.explain(wish),
  });
  /** Private: how an `IntakeCropPreview` follows this cropper. */
  readonly ɵdisplay = new CropDisplay();
  /** Private: the result's colour where the picture has none. */
  readonly ɵbackground = computed(() => {
    const [image, output] = [this.image(), this.allOutput()];
    return image && (this.showsGround() || output.background) ? backgroundOf(image.info, output) : null;
  });

  // A template cannot spell ɵ.
  protected readonly background = this.ɵbackground;
  protected readonly settled = this.ɵcontroller.state;
  protected readonly texts = injectTexts();
  protected readonly icons = CROP_ICONS;
  protected readonly hintId = `intake-crop-${++lastId}`;
  protected readonly handles = ['0 -1', '1 0', '0 1', '-1 0', '-1 -1', '1 -1', '1 1', '-1 1'];
  protected readonly error = signal<IntakeError | null>(null);
  /** Why the last command could not do what it says. */
  protected readonly note = signal('');
  protected readonly hasAlpha = computed(() => !!this.image()?.info.alpha);
  protected readonly showsGround = computed(() => this.allowOverflow() || this.hasAlpha());
  private readonly markLayer = viewChild.required('markLayer', { read: ViewContainerRef });
  private readonly markBar = viewChild.required('markBar', { read: ViewContainerRef });
  /** The parts for marks and the focal point, once they are needed and have loaded. */
  protected readonly marking = signal<Marking | null>(null);
  protected readonly isMarking = computed(() => !!this.marking()?.isActive());
  protected readonly summary = computed(() => {
    const state = this.settled();
    return state ? this.texts().cropSummary(state.crop, state.rotate) : '';
  });

  private readonly stage = viewChild.required<ElementRef<HTMLElement>>('stage');
  private readonly backing = viewChild.required<ElementRef<HTMLElement>>('backing');
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly frame = viewChild.required<ElementRef<HTMLElement>>('frame');
  private readonly zone = inject(NgZone);
  private readonly destroyRef = inject(DestroyRef);
  private readonly announce = injectAnnouncer();
  private readonly open = injectOpener();
  private readonly fail = (error: IntakeError): void => {
    this.error.set(error);
    this.failed.emit(error);
  };
  private readonly opening = injectTask(this.fail);
  private readonly starting = injectTask(this.fail);
  private readonly writing = injectTask(this.fail);
  private readonly sharpening = injectTask(this.fail);
  private readonly rendering = injectTask(this.fail);
  private readonly loadingMarks = injectTask(this.fail);
  private readonly image = signal<OpenImage | null>(null);
  private speech?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    const controller = this.ɵcontroller;
    const listen = injectListen();
    afterNextRender(() => this.watchStage(listen));
    // Each input goes one way: into the controller, or into work whose result does.
    whenChanged(this.source, (source) => this.opening.run((signal) => this.load(source, signal)));
    whenChanged(this.edit, (edit) => this.writing.run(() => controller.write(edit)));
    whenChanged(this.mode, (mode) => controller.setView({ fixedFrame: mode === 'pan' }));
    whenChanged(this.disabled, (disabled) => controller.setDisabled(disabled));
    whenChanged(this.allOutput, () => this.render());
    // Marks in a stored edit are shown also where there are no tools to change them.
    const needsMarking = computed(() => !!(this.tools().length || this.settled()?.markup.marks));
    afterRenderEffect(() => {
      // Starting on a picture clears the error of a failure, so then it is tried again.
      this.ready();
      if (needsMarking() && !this.marking()) this.loadingMarks.run((signal) => this.addMarking(signal));
    });
    afterRenderEffect(() => {
      const [image, settings] = [this.image(), this.settings()];
      if (image) this.starting.run((signal) => this.start(image, settings, signal));
    });
  }

  /** Renders the edit as it is now. Cold, like `ImageCropService.crop`. `options` add to `[output]`. */
  crop(options?: OutputOptions): Observable<RenderedImage> {
    return observeTask(this.zone, (signal) => this.result(signal, options));
  }

  private async addMarking(signal: AbortSignal): Promise<void> {
    const startMarking = await loadMarking();
    signal.throwIfAborted();
    const host = { cropper: this, output: this.allOutput, fail: this.fail };
    this.marking.set(
      this.zone.run(() => startMarking(host, { layer: this.markLayer(), bar: this.markBar() })),
    );
  }

  private explain(wish: Parameters<typeof whyRefused>[2]): void {
    const [image, state] = [this.image(), this.settled()];
    if (!image || !state) return;
    this.note.set(wordViolations(this.texts(), whyRefused(image, state, wish)));
    if (wish.onItsSide) this.note.update((why) => `${this.texts().notOnItsSide ?? NOT_ON_ITS_SIDE} ${why}`);
    clearTimeout(this.speech);
    this.announce(this.note());
  }

  private elements(): CropElements {
    return {
      canvas: this.canvas().nativeElement,
      frame: this.frame().nativeElement,
      backing: this.backing().nativeElement,
    };
  }

  private watchStage(listen: Listen): void {
    const controller = this.ɵcontroller;
    const stage = this.stage().nativeElement;
    const { frame, canvas } = this.elements();
    // A disabled fieldset disables the toolbar by itself, and the frame follows suit.
    const session = (): CropSession | null =>
      stage.closest('fieldset[disabled]') ? null : controller.session;
    watchGestures(listen, stage, frame, {
      session,
      moved: () => controller.redraw(),
      finished: () => controller.finishChange(),
    });
    watchKeys(listen, frame, controller, () => !!session());
    const stopWatching = watchSize(stage, (size) => size.width && controller.setView({ stage: size }));
    this.destroyRef.onDestroy(() => {
      stopWatching();
      clearTimeout(this.speech);
      controller.suspend();
      this.ɵdisplay.clear(canvas);
    });
  }

  private stopShowing(): void {
    for (const task of [this.starting, this.sharpening, this.rendering]) task.abort();
    clearTimeout(this.speech);
    this.ɵcontroller.suspend();
    this.ɵdisplay.clear(this.canvas().nativeElement);
  }

  private async load(source: ImageSource | null | undefined, signal: AbortSignal): Promise<void> {
    this.stopShowing();
    this.image.set(null);
    this.note.set('');
    this.error.set(null);
    this.ɵcontroller.dropPicture(this.edit());
    const image = source ? await this.open(source, signal) : null;
    if (!signal.aborted) this.image.set(image);
  }

  private async start(image: OpenImage, settings: CropSettings, signal: AbortSignal): Promise<void> {
    const first = await firstCrop(image, { ...settings, suggest: this.suggestCrop() }, signal);
    signal.throwIfAborted();
    if (!first) {
      this.stopShowing();
      const message = wordViolations(this.texts(), whyNoCrop(image, settings));
      return this.zone.run(() => this.fail(new IntakeError('rules-violated', message)));
    }
    const subject = { info: image.info, settings, first };
    if (!this.ready()) {
      const width = this.ɵdisplay.widthNeeded(this.ɵcontroller.sessionFor(subject), image);
      await this.ɵdisplay.load(this.canvas().nativeElement, image, width, signal);
    }
    this.error.set(null);
    this.ɵcontroller.show(subject);
  }

  private onRest(session: CropSession, changed: boolean): void {
    if (changed) {
      this.render();
      this.note.set('');
      clearTimeout(this.speech);
      // The first frame is no change that the user made.
      if ((session.canUndo || session.canRedo) && !untracked(this.isMarking)) this.speakSoon();
    }
    this.sharpen(session);
  }

  private speakSoon(): void {
    const speak = (): void => this.announce(this.summary());
    this.speech = this.zone.runOutsideAngular(() => setTimeout(speak, SPEECH_PAUSE_MS));
  }

  private sharpen(session: CropSession): void {
    const [image, canvas] = [untracked(this.image), this.canvas().nativeElement];
    const width = image ? this.ɵdisplay.widthNeeded(session, image) : 0;
    if (!image || width <= canvas.width * 1.1) return;
    this.sharpening.run(async (signal) => {
      await this.ɵdisplay.load(canvas, image, width, signal);
      this.ɵcontroller.redraw();
    });
  }

  private async result(signal: AbortSignal, options?: OutputOptions): Promise<RenderedImage> {
    const [image, state] = [this.image(), this.settled()];
    if (!image || !state)
      throw new IntakeError('render-failed', 'The cropper has no picture yet.', { key: 'error.setup' });
    const output = outputForRatio({ ...this.allOutput(), ...options }, state.ratio, state.crop);
    return image.render({ ...output, ...editOf(state), signal });
  }

  private render(): void {
    if (!this.results.observed || !untracked(this.ready)) return;
    this.rendering.run(async (signal) => {
      const result = await this.result(signal);
      this.error.set(null);
      this.zone.run(() => signal.aborted || this.results.next(result));
    });
  }
}

function whenChanged<T>(read: () => T, act: (value: T) => void): void {
  afterRenderEffect(() => {
    const value = read();
    untracked(() => act(value));
  });
}
