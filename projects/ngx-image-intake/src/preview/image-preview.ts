import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  NgZone,
  afterRenderEffect,
  booleanAttribute,
  computed,
  effect,
  inject,
  input,
  output,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import {
  checkImage,
  ɵwithoutNulls as withoutNulls,
  type ImageInfo,
  type ImageRules,
  type ImageSource,
  type IntakeError,
  type OpenImage,
  type RuleViolation,
  type WithNulls,
} from 'ngx-image-intake/core';
import { injectRules, sameContent } from '../config/settings';
import { injectOpener } from '../rendering/inject-opener';
import { injectTask } from '../rendering/inject-task';
import { injectTexts } from '../texts/inject-texts';
import { wordViolations } from '../texts/word-violations';
import { animationUrl } from './animation-url';
import { keepDrawn } from './preview-canvas';

/** What a picture is, and the rules that it breaks. */
export interface ImageCheck {
  info: ImageInfo;
  violations: RuleViolation[];
}

/** Shows a picture upright, holding only the pixels of its displayed size, and checks it against rules. */
@Component({
  selector: 'intake-image-preview',
  templateUrl: './image-preview.html',
  styleUrls: ['../theme/theme.scss', './image-preview.scss'],
  host: { '[class.intake-cover]': 'fit() === "cover"', '[attr.aria-busy]': 'loading() || null' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeImagePreview {
  readonly source = input<ImageSource | null>();
  readonly rules = input<ImageRules | null | undefined, WithNulls<ImageRules> | null | undefined>(undefined, {
    transform: withoutNulls<ImageRules | null | undefined>,
  });
  /** How the picture meets a size that the app's CSS gives the element. */
  readonly fit = input<'contain' | 'cover'>('contain');
  /** The picture's text alternative. Default: the file's name. An empty one marks it as decoration. */
  readonly alt = input<string | null>();
  /** `false` leaves it to the app to show failures and broken rules. */
  readonly messages = input(true, { transform: booleanAttribute });

  /** Emits once the header is read, and again when the rules change. */
  readonly checked = output<ImageCheck>();
  readonly failed = output<IntakeError>();

  protected readonly loading = signal(false);
  protected readonly picture = signal<OpenImage | null>(null);
  /** Whether the sharp picture is on screen. Not public. */
  readonly ɵisShown = computed(() => !!this.picture() && !this.loading());
  protected readonly animationUrl = signal('');
  private readonly error = signal<IntakeError | null>(null);
  private readonly texts = injectTexts();
  private readonly allRules = injectRules(this.rules);
  private readonly violations = computed(
    () => {
      const picture = this.picture();
      return picture ? checkImage(picture.blob, picture.info, this.allRules()) : [];
    },
    { equal: sameContent },
  );
  protected readonly label = computed(
    () => this.alt() ?? ((this.picture()?.blob as File | undefined)?.name || this.texts().picture),
  );
  protected readonly problem = computed(() => {
    const [error, texts] = [this.error(), this.texts()];
    return error ? texts.error(error) : wordViolations(texts, this.violations());
  });

  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly zone = inject(NgZone);
  private readonly open = injectOpener();
  private readonly opening = injectTask((error) => this.fail(error));
  private readonly telling = injectTask((error) => this.fail(error));
  private readonly drawing = injectTask((error) => this.fail(error));

  constructor() {
    afterRenderEffect(() => {
      const source = this.source();
      this.opening.run((signal) => this.load(source, signal));
    });
    afterRenderEffect((onCleanup) => {
      const [picture, cover] = [this.picture(), this.fit() === 'cover'];
      if (!picture) return;
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      const canvas = this.canvas().nativeElement;
      const shown = (): void => this.loading.set(false);
      untracked(() =>
        keepDrawn({ image: picture, canvas, cover, task: this.drawing, shown }, controller.signal),
      );
    });
    effect((onCleanup) => {
      const picture = this.picture();
      if (!picture) return;
      const shown = new AbortController();
      this.animationUrl.set(animationUrl(picture, shown.signal) ?? '');
      onCleanup(() => {
        shown.abort();
        this.animationUrl.set('');
      });
    });
    afterRenderEffect(() => {
      this.allRules();
      const [info, violations] = [this.picture()?.info, this.violations()];
      this.telling.run(() => info && this.zone.run(() => this.checked.emit({ info, violations })));
    });
  }

  private async load(source: ImageSource | null | undefined, signal: AbortSignal): Promise<void> {
    this.picture.set(null);
    this.error.set(null);
    this.loading.set(!!source);
    if (!source) return;
    const image = await this.open(source, signal);
    if (!signal.aborted) this.picture.set(image);
  }

  private fail(error: IntakeError): void {
    this.picture.set(null);
    this.loading.set(false);
    this.error.set(error);
    this.failed.emit(error);
  }
}
