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
  viewChild,
  type TemplateRef,
  type Type,
} from '@angular/core';
import { canCaption } from '../store/state/gallery';
import { isLocal, settledOf, type Picture } from '../store/state/picture';
import type { FieldPicture } from '../store/field-picture';
import type { Store } from '../store/store';
import { progressOf } from '../store/progress';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import { PICTURE_ICONS } from '../theme/picture-icons';
import type { LoadStored } from '../store/work/app-callbacks';
import type { FieldActions, TileAction } from './field-actions';
import { loadTilePicture } from './field-code';
import type { TileContext } from './field-templates';
import { injectProblemSpeech } from './problem-speech';
import type { ShownByTile, TilePicture } from './tile-picture';
import { wordRefusal } from './word-refusal';

/** What all tiles of a field share. The readers are signals. */
export interface TileHost {
  actions: FieldActions;
  store(): Store;
  buttons(): TileAction[];
  disabled(): boolean;
  readonly(): boolean;
  /** Whether a tile has a button for the full view. */
  viewable(): boolean;
  fit(): 'contain' | 'cover';
  captions(): 'optional' | 'required' | null | undefined;
  loadStored(): LoadStored | null | undefined;
  content(): TemplateRef<TileContext> | undefined;
  extraActions(): TemplateRef<TileContext> | undefined;
}

/** Why a picture keeps the form invalid, and the button that may mend it. */
interface Problem {
  text: string;
  cure?: 'retry' | 'retryUpload';
  /** The user's own doing, on a button that names the picture. */
  isCancel?: boolean;
}

/** One picture of a field, with its buttons, its caption and its upload. */
@Component({
  selector: 'intake-field-tile',
  imports: [Icon, NgTemplateOutlet],
  templateUrl: './field-tile.html',
  styleUrls: ['../theme/theme.scss', './field-tile.scss', './tile-host.scss'],
  host: {
    class: 'intake-part',
    '[class.intake-off]': 'field().disabled()',
    '[class.intake-busy]': 'isBusy()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTile implements ShownByTile {
  readonly field = input.required<TileHost>();
  readonly picture = input.required<Picture>();
  readonly described = input.required<FieldPicture>();
  readonly index = input.required<number>();
  readonly count = input.required<number>();

  protected readonly texts = injectTexts();
  protected readonly icons = PICTURE_ICONS;
  protected readonly settled = computed(() => settledOf(this.picture()));
  readonly name = computed(() => this.described().name || this.texts().picture);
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
  protected readonly problem = computed((): Problem | null => {
    const [picture, settled, texts] = [this.picture(), this.settled(), this.texts()];
    if (picture.state === 'stalled') return { text: texts.error(picture.error), cure: 'retry' };
    if (picture.state === 'invalid') return { text: wordRefusal(texts, picture.refusal) };
    if (settled?.state !== 'uploadFailed') return null;
    if (!settled.error) return { text: texts.uploadCancelled, cure: 'retryUpload', isCancel: true };
    return { text: texts.error(settled.error), cure: 'retryUpload' };
  });
  /** Whether it is on its way to the editor, or waits for Try again, and can go back to what it was. */
  protected readonly canCancel = computed(() => {
    const picture = this.picture();
    if (!('order' in picture) || !picture.kept || picture.order.purpose === 'refit') return false;
    return picture.state === 'stalled' || (picture.state === 'preparing' && picture.order.ask);
  });
  protected readonly isAlert = injectProblemSpeech({
    busy: () => this.field().store().signals.busy(),
    sentence: computed(() => {
      const problem = this.problem();
      return problem && !problem.isCancel ? `${this.name()}: ${problem.text}` : null;
    }),
  });
  /** The text is a sentence where it is an error, but a placeholder has no full stop. */
  protected readonly captionPrompt = computed(() => this.texts().captionRequired.replace(/\p{STerm}$/u, ''));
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
    return this.field().fit();
  }

  loadStored(): LoadStored | null | undefined {
    return this.field().loadStored();
  }

  fail(): void {
    this.broken.set(true);
  }

  protected idle(action: TileAction): boolean {
    const picture = this.picture();
    if (this.described().status === 'removing') return true;
    if (action === 'edit') return 'order' in picture;
    return action === 'moveEarlier'
      ? this.index() === 0
      : action === 'moveLater' && this.index() === this.count() - 1;
  }

  protected press(action: TileAction, { detail }: MouseEvent): void {
    // The second click of a double one lands on the picture that has moved up, and a removal has no undo.
    if (action === 'remove' && detail > 1) return;
    // Whether the action is possible now is for the state to say: this tile may be a frame behind it.
    this.field().actions.perform(action, this.picture().id);
  }

  protected showAgain(): void {
    this.broken.set(false);
    this.field().actions.keepFocus();
  }

  protected type(event: Event, caption: string): void {
    event.stopPropagation();
    this.field().actions.caption(this.picture().id, caption);
  }
}
