import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  afterNextRender,
  afterRenderEffect,
  computed,
  inject,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { IntakeError, OpenImage } from 'ngx-image-intake/core';
import { CROP_ICONS } from '../cropper/crop-icons';
import { injectModal } from '../modal/open-modal';
import { animationUrl } from '../preview/animation-url';
import { injectOpener } from '../rendering/inject-opener';
import { injectTask } from '../rendering/inject-task';
import { clearCanvas, showBitmap } from '../rendering/show-bitmap';
import { watchSize } from '../rendering/watch-size';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import { PICTURE_ICONS } from '../theme/picture-icons';
import { injectListen } from '../zone/inject-listen';
import { downloadPicture } from './download-picture';
import { fitScale } from './magnifier';
import { watchViewerGestures } from './viewer-gestures';
import { ZOOM_STEP, pressViewerKey } from './viewer-keys';
import type { ViewerPicture, ViewerRequest } from './viewer-picture';
import { ViewerStage } from './viewer-stage';
import { VIEWER_ENGLISH } from './viewer-texts';

/** A canvas of this side is within every browser's limits. */
const LONGEST_SIDE = 4096;
const CLOSE_ICON = { path: 'm6 6 12 12m0-12L6 18' };

type Showing =
  | { state: 'loading'; url?: string }
  | { state: 'in-img'; url: string }
  | { state: 'on-canvas'; image: OpenImage }
  | { state: 'failed'; error?: IntakeError };

/** The full view, as the content of a modal. */
@Component({
  selector: 'intake-image-viewer',
  imports: [Icon],
  templateUrl: './image-viewer.html',
  styleUrls: ['../theme/theme.scss', './image-viewer.scss'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImageViewer {
  readonly stage = new ViewerStage(() => this.holder().nativeElement);

  protected readonly modal = injectModal<ViewerRequest>();
  private readonly appTexts = injectTexts();
  protected readonly texts = computed(() => ({ ...VIEWER_ENGLISH, ...this.appTexts() }));
  protected readonly icons = { ...CROP_ICONS, ...PICTURE_ICONS };
  protected readonly tools = [
    {
      action: 'zoomOut',
      icon: CROP_ICONS.zoomOut,
      isUsable: this.stage.canZoomOut,
      use: () => this.stage.zoom(1 / ZOOM_STEP),
    },
    {
      action: 'zoomIn',
      icon: CROP_ICONS.zoomIn,
      isUsable: this.stage.canZoomIn,
      use: () => this.stage.zoom(ZOOM_STEP),
    },
    {
      action: 'download',
      icon: PICTURE_ICONS.download,
      isUsable: () => !!this.source(),
      use: () => this.download(),
    },
    { action: 'close', icon: CLOSE_ICON, isUsable: () => true, use: () => this.modal.close() },
  ] as const;
  protected readonly arrows = [
    {
      action: 'previous',
      icon: PICTURE_ICONS.moveEarlier,
      isUsable: () => this.index() > 0,
      use: () => this.step(-1),
    },
    {
      action: 'next',
      icon: PICTURE_ICONS.moveLater,
      isUsable: () => this.index() < this.pictures().length - 1,
      use: () => this.step(1),
    },
  ] as const;
  protected readonly pictures = computed(() => this.modal.data.pictures());
  /** It stays with its picture when the list changes. If that is gone, the one now in its place is shown. */
  protected readonly index = linkedSignal<readonly ViewerPicture[], number>({
    source: this.pictures,
    computation: (pictures, before) => {
      const moved = before ? pictures.findIndex(({ id }) => id === before.source[before.value]?.id) : -1;
      return this.nearest(moved < 0 ? (before?.value ?? this.modal.data.index) : moved);
    },
  });
  protected readonly picture = computed<ViewerPicture | undefined>(() => this.pictures()[this.index()]);
  protected readonly showing = signal<Showing>({ state: 'loading' });
  /** What a download gives. A file that cannot be shown can still be saved. */
  protected readonly source = signal<Blob | string | null>(null);

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly area = viewChild.required<ElementRef<HTMLElement>>('area');
  private readonly holder = viewChild.required<ElementRef<HTMLElement>>('holder');
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly announce = injectAnnouncer();
  private readonly open = injectOpener();
  // The general code stands for an error of the app's own, which is not worded for users.
  private readonly loading = injectTask((error) =>
    this.fail(error.code === 'render-failed' ? undefined : error),
  );
  // The pixels that are there stay, if sharper ones cannot be had.
  private readonly sharpening = injectTask(() => undefined);
  private readonly downloading = injectTask((error) => this.fail(error));

  constructor() {
    const listen = injectListen();
    const destroyRef = inject(DestroyRef);
    listen(this.host, 'keydown', (event) => pressViewerKey(this, event));
    afterNextRender(() => {
      const [area, canvas] = [this.area().nativeElement, this.canvas().nativeElement];
      watchViewerGestures(listen, area, this.stage, (to) => this.stepTo(to === 'left' ? 'right' : 'left'));
      this.stage.resize({ width: area.clientWidth, height: area.clientHeight });
      const stopWatching = watchSize(area, (size) => {
        this.stage.resize(size);
        this.sharpen();
      });
      destroyRef.onDestroy(() => {
        stopWatching();
        clearCanvas(canvas);
      });
    });
    const current = computed(this.picture, { equal: (a, b) => !a === !b && a?.id === b?.id });
    afterRenderEffect(() => {
      current();
      untracked(() => this.load());
    });
    afterRenderEffect(() => this.stage.canZoomOut() && untracked(() => this.sharpen()));
  }

  step(pictures: number): void {
    const index = this.nearest(this.index() + pictures);
    if (index === this.index()) return;
    this.index.set(index);
    const { name, caption } = this.pictures()[index];
    this.announce(`${caption || name}, ${this.texts().position(index + 1, this.pictures().length)}`);
  }

  stepTo(side: 'left' | 'right'): void {
    const onward = getComputedStyle(this.host).direction === 'rtl' ? 'left' : 'right';
    this.step(side === onward ? 1 : -1);
  }

  protected load(): void {
    this.sharpening.abort();
    this.loading.run(async (signal) => {
      const picture = this.picture();
      if (!picture) return this.modal.close();
      this.startAnew();
      const source = await picture.load(signal);
      signal.throwIfAborted();
      if (typeof source === 'string') return this.showing.set({ state: 'loading', url: source });
      this.source.set(source);
      const image = await this.open(source, signal);
      const url = animationUrl(image, signal);
      if (url) return this.showing.set({ state: 'loading', url });
      await this.draw(image, signal);
      this.stage.show(image.info);
      this.showing.set({ state: 'on-canvas', image });
    });
  }

  protected onImgLoad({ naturalWidth, naturalHeight }: HTMLImageElement, url: string): void {
    // An SVG may have no size of its own.
    this.stage.show(naturalWidth ? { width: naturalWidth, height: naturalHeight } : this.stage.size);
    this.source.update((source) => source ?? url);
    this.showing.set({ state: 'in-img', url });
  }

  protected fail(error?: IntakeError): void {
    this.showing.set({ state: 'failed', error });
  }

  protected download(): void {
    const [source, name = ''] = [this.source(), this.picture()?.name];
    if (source) this.downloading.run(() => downloadPicture(source, name));
  }

  private nearest(index: number): number {
    return Math.max(0, Math.min(index || 0, this.pictures().length - 1));
  }

  private startAnew(): void {
    // Retry and the caption may be about to go, and the keys with their focus.
    if (this.host.querySelector('[data-action=retry]:focus, .intake-caption:focus')) {
      this.area().nativeElement.focus();
    }
    this.showing.set({ state: 'loading' });
    this.source.set(null);
    this.stage.show(null);
    clearCanvas(this.canvas().nativeElement);
  }

  /** As many pixels as the screen shows, and all that a canvas can hold once the user zooms in. */
  private widthNeeded({ info }: OpenImage): number {
    const most = Math.min(info.format === 'svg' ? 8 : 1, LONGEST_SIDE / Math.max(info.width, info.height));
    const onScreen = fitScale({ picture: info, stage: this.stage.size }) * devicePixelRatio;
    return Math.ceil(info.width * (this.stage.canZoomOut() ? most : Math.min(most, onScreen)));
  }

  private async draw(image: OpenImage, signal: AbortSignal): Promise<void> {
    const bitmap = await image.toBitmap({ width: this.widthNeeded(image), signal });
    if (signal.aborted) bitmap.close();
    signal.throwIfAborted();
    showBitmap(this.canvas().nativeElement, bitmap);
  }

  private sharpen(): void {
    const showing = this.showing();
    if (showing.state !== 'on-canvas') return;
    if (this.widthNeeded(showing.image) <= this.canvas().nativeElement.width * 1.1) return;
    this.sharpening.run((signal) => this.draw(showing.image, signal));
  }
}
