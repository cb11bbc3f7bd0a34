import { NgTemplateOutlet, isPlatformBrowser } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  NgZone,
  PLATFORM_ID,
  PendingTasks,
  ViewContainerRef,
  computed,
  effect,
  inject,
  input,
  linkedSignal,
  output,
  viewChild,
  type Type,
} from '@angular/core';
import type { FieldPicture } from '../store/field-picture';
import { Network } from '../store/network';
import { progressOf } from '../store/progress';
import { canCaption } from '../store/state/gallery';
import { isLocal, settledOf, type Picture } from '../store/state/picture';
import type { LoadStored } from '../store/work/app-callbacks';
import { Icon } from '../theme/icon';
import { PICTURE_ICONS } from '../theme/picture-icons';
import type { TileAction } from './field-actions';
import { loadTilePicture } from './field-code';
import type { TileContext } from './field-templates';
import { injectProblemSpeech } from './problem-speech';
import { TileCaption } from './tile-caption';
import type { TileHost } from './tile-host';
import type { ShownByTile, TilePicture } from './tile-picture';
import { FIRST_BATCH } from './tile-sizes';
import { actionsOf, canCancel, isIdle, problemOf, type Tile } from './tile-state';
import { asLabel, injectTileTexts } from './tile-texts';

type StateAction = 'retry' | 'retryUpload' | 'cancel' | 'cancelUpload';

/** One picture of a field, with its state, its buttons and its caption. */
@Component({
  selector: 'intake-field-tile',
  imports: [Icon, NgTemplateOutlet, TileCaption],
  templateUrl: './field-tile.html',
  styleUrls: [
    '../theme/theme.scss',
    './field-tile.scss',
    './tile-state.scss',
    './tile-layouts.scss',
    './tile-host.scss',
  ],
  host: {
    class: 'intake-part',
    '[attr.data-layout]': 'field().layout()',
    '[class.intake-off]': 'field().disabled()',
    '[class.intake-busy]': 'isBusy()',
    '[class.intake-failed]': 'problem()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTile implements ShownByTile {
  readonly field = input.required<TileHost>();
  readonly picture = input.required<Picture>();
  readonly described = input.required<FieldPicture>();
  readonly index = input.required<number>();
  readonly count = input.required<number>();
  /** Whether a missing caption is to show as an error. */
  readonly touched = input.required<boolean>();
  readonly hasMenu = input.required<boolean>();
  /** Gives the button that asks. */
  readonly menuAsked = output<HTMLElement>();

  protected readonly texts = injectTileTexts();
  protected readonly icons = PICTURE_ICONS;
  private readonly network = inject(Network);
  private readonly tile = computed((): Tile => ({
    picture: this.picture(),
    described: this.described(),
    index: this.index(),
    count: this.count(),
  }));
  protected readonly settled = computed(() => settledOf(this.picture()));
  protected readonly isDocument = computed(() => this.described().kind === 'document');
  readonly name = computed(() => this.described().name || this.texts().picture);
  protected readonly size = computed(() => {
    const { bytes } = this.described();
    return bytes === undefined ? null : this.texts().fileSize(bytes);
  });

  readonly roughCopy = computed(() => {
    const picture = this.picture();
    return picture.state === 'preparing' && !this.settled() ? picture.roughCopy : undefined;
  });
  readonly source = computed(() => {
    const settled = this.settled();
    if (!settled) return this.roughCopy() ?? null;
    return isLocal(settled) ? settled.parts[0].file : (settled.thumbnail ?? settled.url);
  });
  readonly preview = computed(() => {
    const settled = this.settled();
    return isLocal(settled) ? settled.making?.preview : undefined;
  });
  /** A stored picture is shown as any page would show it, which needs no CORS, unless the app loads it. */
  protected readonly url = computed(() => {
    const source = this.source();
    return typeof source === 'string' && !this.loadStored() ? source : null;
  });
  protected readonly broken = linkedSignal({ source: this.source, computation: () => false });
  protected readonly loaded = linkedSignal({ source: this.source, computation: () => false });
  /** Such a picture gets a ground on which both black and white can be seen. A URL seldom says. */
  protected readonly mayBeClear = computed(() => {
    const [settled, url] = [this.settled(), this.url()];
    if (!settled || this.broken() || this.isDocument()) return false;
    if (isLocal(settled))
      return settled.parts[0].file.type !== 'image/jpeg' && settled.making?.info.alpha !== false;
    if (url && !this.loaded()) return false;
    const hints = `${settled.url} ${this.name()}`;
    return (
      /[./](png|svg|gif|webp|avif)\b/i.test(hints) ||
      (!!url && this.fit() === 'cover' && !/jpe?g\b/i.test(hints))
    );
  });

  protected readonly isBusy = computed(() => ['preparing', 'removing'].includes(this.described().status));
  protected readonly progress = computed(
    () => {
      const settled = this.settled();
      return settled?.state === 'uploading'
        ? progressOf(settled.parts, this.field().store().signals.progressByFile())
        : null;
    },
    { equal: (a, b) => a?.share === b?.share && a?.status === b?.status },
  );
  protected readonly isWaiting = computed(
    () => !this.isBusy() && (this.progress()?.status === 'waiting' || this.network.isOffline()),
  );
  protected readonly problem = computed(() => problemOf(this.picture(), this.texts()));
  protected readonly canCancel = computed(() => canCancel(this.picture()));
  /** The state in words, where that is no problem. */
  protected readonly words = computed(() => {
    const [texts, progress] = [this.texts(), this.progress()];
    if (this.isBusy()) return this.described().status === 'removing' ? texts.removing : texts.working;
    if (!progress) return this.picture().state === 'uploaded' ? texts.uploaded : '';
    if (this.network.isOffline()) return asLabel(texts.offline);
    return progress.status === 'uploading' ? texts.uploading : texts.uploadWaiting;
  });
  /** The buttons on the picture, which end or mend its state. */
  protected readonly stateButtons = computed(() => {
    const problem = this.problem();
    const actions: StateAction[] = problem?.cure ? [problem.cure] : [];
    if (this.canCancel()) actions.push('cancel');
    else if (!problem && this.progress()) actions.push('cancelUpload');
    return actions;
  });
  protected readonly actions = computed(() => actionsOf(this.tile(), this.field()));
  /** What a click on the picture does. */
  protected readonly opener = computed((): 'view' | 'download' | null => {
    if (!this.settled() || this.broken()) return null;
    if (this.isDocument()) return 'download';
    return this.field().layout() !== 'single' || this.field().readonly() ? 'view' : null;
  });
  protected readonly isAlert = injectProblemSpeech({
    busy: () => this.field().store().signals.busy(),
    sentence: computed(() => {
      const problem = this.problem();
      return problem && !problem.isCancel ? `${this.name()}: ${problem.text}` : null;
    }),
  });
  protected readonly hasCaption = computed(() => {
    const [settled, field] = [this.settled(), this.field()];
    return !!field.captions() && (!settled || canCaption(settled, field.store().signals.settings()));
  });
  protected readonly context = computed((): TileContext => {
    const { actions, disabled, readonly } = this.field();
    const { id } = this.picture();
    return {
      $implicit: this.described(),
      index: this.index(),
      count: this.count(),
      locked: disabled() || readonly(),
      moveTo: (index) => actions.move(id, index),
      edit: () => actions.edit(id),
      remove: () => actions.remove(id),
      view: () => actions.view(id),
    };
  });

  private readonly place = viewChild('place', { read: ViewContainerRef });
  private isTouchOnUnseen = false;

  constructor() {
    if (!isPlatformBrowser(inject(PLATFORM_ID))) return;
    const zone = inject(NgZone);
    const pendingTasks = inject(PendingTasks);
    const destroyRef = inject(DestroyRef);
    effect(() => {
      const place = this.place();
      if (!place) return;
      const show = (component: Type<TilePicture>): void => {
        if (!destroyRef.destroyed && place === this.place() && !place.length)
          place.createComponent(component).setInput('tile', this);
      };
      zone.runOutsideAngular(() =>
        loadTilePicture()
          .then(show, () => this.fail())
          .finally(pendingTasks.add()),
      );
    });
  }

  fit(): 'contain' | 'cover' {
    return this.field().layout() !== 'single' || this.field().ratio() ? 'cover' : 'contain';
  }

  isEarly(): boolean {
    return this.index() < FIRST_BATCH;
  }

  isReview(): boolean {
    return this.field().readonly();
  }

  loadStored(): LoadStored | null | undefined {
    return this.field().loadStored();
  }

  fail(): void {
    this.broken.set(true);
  }

  protected idle(action: TileAction): boolean {
    return isIdle(action, this.tile());
  }

  /** A finger cannot hover, so it may land on buttons that do not show. A screen reader's touch has no width. */
  protected noteTouch({ pointerType, width }: PointerEvent, bar: HTMLElement): void {
    this.isTouchOnUnseen = pointerType === 'touch' && width >= 1 && getComputedStyle(bar).opacity === '0';
  }

  protected press(action: TileAction, { detail }: MouseEvent): void {
    const [{ actions }, { id }] = [this.field(), this.picture()];
    if (detail && this.isTouchOnUnseen) return actions.view(id);
    // The second click of a double one lands on the picture that has moved up, and a removal has no undo.
    if (action === 'remove' && detail > 1) return;
    // Whether the action is possible now is for the state to say: this tile may be a frame behind it.
    actions.perform(action, id);
  }

  protected mend(stops: boolean, { detail }: MouseEvent): void {
    // Cancel and Retry take each other's place, so a double click would undo itself.
    if (detail > 1) return;
    const { actions } = this.field();
    if (stops) actions.cancel(this.picture().id);
    else actions.retry(this.picture().id);
  }

  protected showAgain(): void {
    this.broken.set(false);
    this.field().actions.keepFocus();
  }
}
