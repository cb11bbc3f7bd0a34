import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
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
  fit(): 'contain' | 'cover';
  loadStored(): LoadStored | null | undefined;
  fail(): void;
}

/** Shows a file, or a stored picture that the app has to load. That one is loaded only when it comes into view. */
@Component({
  selector: 'intake-tile-picture',
  imports: [IntakeImagePreview],
  template: `
    @if (roughCopy()) {
      <canvas #rough aria-hidden="true" [style.object-fit]="tile().fit()"></canvas>
    }
    @if (shown(); as shown) {
      <intake-image-preview
        class="intake-part"
        messages="false"
        [source]="shown"
        [alt]="tile().name()"
        [fit]="tile().fit()"
        (failed)="tile().fail()"
      />
    } @else {
      <div role="img" aria-busy="true" [attr.aria-label]="tile().name()"></div>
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
      const url = this.tile().source();
      if (typeof url === 'string') onCleanup(this.whenInView(() => this.load(url)));
      else
        onCleanup(
          this.whenInView((side) => this.isSmall.set(side * devicePixelRatio <= 1.25 * PREVIEW_SIZE)),
        );
    });
  }

  private load(url: string): void {
    this.loading.run(async (signal) => {
      const picture = await fetchStored(url, this.tile().loadStored(), signal);
      if (!signal.aborted) this.loaded.set({ url, picture });
    });
  }

  /** Calls `seen` once, with the tile's longer side. Gives the way to stop watching and loading. */
  private whenInView(seen: (side: number) => void): () => void {
    if (typeof IntersectionObserver === 'undefined') {
      if (typeof this.tile().source() === 'string') seen(0);
      return () => this.loading.abort();
    }
    const view = new IntersectionObserver(
      (entries) => {
        const box = entries.find((entry) => entry.isIntersecting)?.boundingClientRect;
        if (!box) return;
        view.disconnect();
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
