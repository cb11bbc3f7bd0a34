import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import type { ImageSource } from 'ngx-image-intake/core';
import { IntakeImagePreview } from '../preview/image-preview';
import { injectTask } from '../rendering/inject-task';
import { clearCanvas } from '../rendering/show-bitmap';
import { showSmallFile } from '../rendering/show-small-file';
import type { LoadStored } from '../store/work/app-callbacks';
import { fetchStored } from '../store/work/fetch-stored';
import { PREVIEW_SIZE } from '../store/work/preview-size';

/** What a tile's picture needs of its tile. The readers are signals. */
export interface ShownByTile {
  /** A file, or a URL for `loadStored`. */
  source(): ImageSource | null;
  /** A small copy of the file. */
  preview(): Blob | undefined;
  /** The source, while that is only a thumbnail. */
  roughCopy(): Blob | undefined;
  name(): string;
  /** Whether it is among the first, which are made ready to draw before it is known where they are. */
  isEarly(): boolean;
  /** Whether the field is read-only, and so may be printed without being scrolled to. */
  isReview(): boolean;
  fit(): 'contain' | 'cover';
  loadStored(): LoadStored | null | undefined;
  fail(): void;
}

/** Shows a file, or a stored picture that the app has to load. It does so only once the tile is near the screen. */
@Component({
  selector: 'intake-tile-picture',
  imports: [IntakeImagePreview],
  template: `
    @if (isDrawn() && roughCopy()) {
      <canvas #rough aria-hidden="true" [style.object-fit]="fit()"></canvas>
    }
    @if (isDrawn() && shown(); as shown) {
      <intake-image-preview
        class="intake-part"
        messages="false"
        [source]="shown"
        [alt]="tile().name()"
        [fit]="fit()"
        (failed)="tile().fail()"
      />
    } @else {
      <div role="img" aria-busy="true" [attr.aria-label]="tile().name()"></div>
    }
    @if (printCopy(); as url) {
      <img class="intake-print" alt="" [src]="url" />
    }
  `,
  styleUrls: ['../theme/theme.scss', './tile-picture.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TilePicture {
  readonly tile = input.required<ShownByTile>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly loading = injectTask(() => this.tile().fail());
  private readonly loaded = signal<{ url: string; picture: ImageSource } | null>(null);
  protected readonly shown = computed(() => {
    const [source, loaded] = [this.tile().source(), this.loaded()];
    if (this.tile().roughCopy()) return null;
    if (typeof source === 'string') return loaded?.url === source ? loaded.picture : null;
    return (this.isSmall() && this.tile().preview()) || source;
  });
  private readonly isSmall = signal(true);
  private readonly sharp = viewChild(IntakeImagePreview);
  private readonly roughCanvas = viewChild<ElementRef<HTMLCanvasElement>>('rough');
  private readonly drawing = injectTask(() => undefined);
  /** It stays under the sharp picture until that is drawn, so that the tile does not blink. */
  protected readonly roughCopy = linkedSignal<{ copy?: Blob; isCovered?: boolean }, Blob | undefined>({
    source: () => ({ copy: this.tile().roughCopy(), isCovered: this.sharp()?.ɵisShown() }),
    computation: ({ copy, isCovered }, before) => copy ?? (isCovered ? undefined : before?.value),
  });
  /** Undefined until the browser has said where the tile is. */
  protected readonly isNear = signal<boolean | undefined>(undefined);
  protected readonly fit = linkedSignal(() => this.tile().fit());
  /** A page is printed with no time to draw, so a tile that was never on the screen has a plain image for that. */
  protected readonly printCopy = signal<string | null>(null);
  protected readonly isDrawn = computed(() => this.isNear() || this.tile().isEarly());

  constructor() {
    afterRenderEffect((onCleanup) => {
      const [copy, canvas] = [this.roughCopy(), this.roughCanvas()?.nativeElement];
      if (!copy || !canvas) return;
      this.drawing.run((signal) => showSmallFile(canvas, copy, () => !signal.aborted));
      onCleanup(() => {
        this.drawing.abort();
        clearCanvas(canvas);
      });
    });
    afterRenderEffect((onCleanup) => {
      const source = this.tile().source();
      const loadsAtOnce = typeof source === 'string' && this.tile().isReview();
      if (loadsAtOnce) untracked(() => this.load(source));
      const stop = this.whenInView((side) => {
        if (typeof source !== 'string') this.isSmall.set(side * devicePixelRatio <= 1.25 * PREVIEW_SIZE);
        else if (!loadsAtOnce) this.load(source);
      });
      onCleanup(stop);
    });
    effect((onCleanup) => {
      const file = this.isNear() === false && this.shown();
      if (!file || typeof file === 'string') return this.printCopy.set(file || null);
      const url = URL.createObjectURL(file);
      this.printCopy.set(url);
      onCleanup(() => URL.revokeObjectURL(url));
    });
  }

  private load(url: string): void {
    if (this.loaded()?.url === url) return;
    this.loading.run(async (signal) => {
      const picture = await fetchStored(url, this.tile().loadStored(), signal);
      if (!signal.aborted) this.loaded.set({ url, picture });
    });
  }

  /** Calls `seen` once, with the tile's longer side. Gives the way to stop watching and loading. */
  private whenInView(seen: (side: number) => void): () => void {
    if (typeof IntersectionObserver === 'undefined') {
      this.isNear.set(true);
      if (typeof this.tile().source() === 'string') seen(0);
      return () => this.loading.abort();
    }
    const view = new IntersectionObserver(
      (entries) => {
        const box = entries.find((entry) => entry.isIntersecting)?.boundingClientRect;
        this.isNear.set(!!box);
        if (!box) return;
        view.disconnect();
        // The app's `--intake-tile-fit` comes this way.
        if (getComputedStyle(this.host).objectFit === 'contain') this.fit.set('contain');
        seen(Math.max(box.width, box.height));
      },
      { rootMargin: '100px' },
    );
    view.observe(this.host);
    return () => {
      view.disconnect();
      this.loading.abort();
    };
  }
}
