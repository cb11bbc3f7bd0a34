import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  afterRenderEffect,
  computed,
  effect,
  inject,
  input,
  untracked,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { Network } from '../store/network';
import { countViolations } from '../store/state/derive';
import { isUploading, summarize } from '../store/summary';
import { injectAnnouncer } from '../texts/inject-announcer';
import { wordViolations } from '../texts/word-violations';
import { Icon } from '../theme/icon';
import { PICTURE_ICONS } from '../theme/picture-icons';
import type { TileHost } from './tile-host';
import { problemOf } from './tile-state';
import { injectTileTexts } from './tile-texts';
import { refusalLines } from './word-refusal';

/** Holds the lines that say why files were not taken. */
@Directive({ selector: 'intake-field-refusals', host: { role: 'alert' } })
export class FieldRefusals {}

/** What a field says below its pictures: the summary, the draft's offer and note, and what it has refused. */
@Component({
  selector: 'intake-field-notices',
  imports: [FieldRefusals, Icon],
  templateUrl: './field-notices.html',
  styleUrls: ['../theme/theme.scss', './field-notices.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldNotices {
  readonly field = input.required<TileHost>();

  protected readonly texts = injectTileTexts();
  protected readonly icons = PICTURE_ICONS;
  protected readonly offerAnswers = ['restoreDraft', 'discardDraft'] as const;
  private readonly network = inject(Network);
  private readonly signals = computed(() => this.field().store().signals);
  protected readonly isGallery = computed(() => this.field().layout() !== 'single');

  protected readonly summary = computed(() =>
    summarize(this.signals().state(), this.network.isOffline(), this.texts()),
  );
  protected readonly waitsForNetwork = computed(
    () => this.network.isOffline() && this.signals().list().some(isUploading),
  );
  protected readonly canRetry = computed(
    () =>
      this.isGallery() &&
      this.signals()
        .list()
        .some((picture) => problemOf(picture, this.texts())?.cure),
  );
  /** A gallery that uploads keeps the line's room, so that nothing below it moves. */
  protected readonly hasSummary = computed(() => {
    const { list, settings } = this.signals();
    const uploads = this.isGallery() && !this.field().readonly() && !!settings().transport;
    return (uploads && list().length > 0) || this.waitsForNetwork() || this.canRetry();
  });

  protected readonly restorable = computed(() => {
    const { disabled, readonly } = this.field();
    return disabled() || readonly() ? 0 : this.signals().offered();
  });
  /** Whether a reload would lose a picture that the user has reason to think is kept. */
  protected readonly isUnkept = computed(() => {
    const { draftFails, pictures } = this.signals();
    return draftFails() && pictures().some(({ status }) => status !== 'stored');
  });
  protected readonly countProblem = computed(() => {
    const state = this.signals().state();
    return state.pictures.length ? wordViolations(this.texts(), countViolations(state)) : '';
  });
  protected readonly refused = computed(() => refusalLines(this.texts(), this.signals().refusals()));
  private readonly card = viewChild.required<ElementRef<HTMLElement>>('card');

  constructor() {
    const announce = injectAnnouncer();
    effect(() => this.waitsForNetwork() && untracked(() => announce(this.summary())));
    afterRenderEffect(() => this.signals().refusals().length && this.reveal(this.card().nativeElement));
  }

  /** Where the card cannot stick to the screen, the page scrolls to it, but only for a user who waits at the field. */
  private reveal(card: HTMLElement): void {
    const focused = (card.getRootNode() as Document).activeElement;
    if (focused?.localName === 'button' && card.closest('intake-image-field')?.contains(focused))
      card.scrollIntoView?.({ block: 'nearest' });
  }
}
