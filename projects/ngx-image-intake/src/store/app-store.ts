import {
  ChangeDetectorRef,
  computed,
  signal,
  untracked,
  type Injector,
  type WritableSignal,
} from '@angular/core';
import { Subject } from 'rxjs';
import { INTAKE_CONFIG, textsOf } from '../config/config';
import { DraftLink } from './draft/draft-link';
import type { FieldPicture } from './field-picture';
import { linkTo, type FormTarget } from './forms/form-target';
import { Network } from './network';
import type { PictureOptions } from './picture-options';
import type { PictureStore } from './picture-store';
import { describeAbandoned, type AbandonedUpload, type RemovedPicture } from './picture-values';
import type { Notice } from './state/events';
import { Store, storeOf } from './store';
import { StoreCommands } from './store-commands';
import type { StoreOwner } from './store-users';
import { SUMMARY_ENGLISH, summarize } from './summary';

/** An app's options, each as a signal. */
export interface AppStoreInputs {
  options(): PictureOptions;
  control(): FormTarget | undefined;
  draftName(): string | null | undefined;
  draftLifetime(): number | null | undefined;
}

/**
 * What `injectPictureStore()` gives: it keeps a store working without a field, and keeps its draft. If it meets
 * another control, it stands for that control's store from then on, and the old control keeps its own.
 */
export class AppStore extends StoreCommands implements PictureStore {
  readonly store: WritableSignal<Store>;
  readonly pictures = computed((): readonly FieldPicture[] => this.store().signals.pictures());
  readonly value = computed(() => this.store().signals.value());
  readonly errors = computed(() => this.store().signals.errors());
  readonly refusals = computed(() => this.store().signals.refusals());
  readonly progress = computed(() => this.store().signals.progress());
  readonly busy = computed(() => this.store().signals.busy());
  readonly summary = computed(() => {
    const { injector, config } = this.owner;
    const texts = { ...SUMMARY_ENGLISH, ...textsOf(config) };
    return summarize(this.store().signals.state(), untracked(() => injector.get(Network)).isOffline(), texts);
  });
  readonly restorable = computed(() => this.store().signals.offered());
  readonly unfinished = computed(() => this.store().signals.unfinished() || this.draftStatus() === 'waiting');
  readonly draftStatus = computed(() => this.draft.status());
  readonly uploaded = new Subject<{ file: File; response: unknown }>();
  readonly storedRemoved = new Subject<RemovedPicture<unknown>>();
  readonly uploadAbandoned = new Subject<AbandonedUpload>();

  private readonly draft: DraftLink;
  private readonly owner: StoreOwner;
  /** The store of each `ngModel` that has shown these pictures, by its name. Its control goes with its field. */
  private readonly models = new Map<string, Store>();
  private readonly waiting: (() => void)[] = [];
  private readonly cleanUps: (() => void)[] = [];
  private givenControl: unknown;
  private isDestroyed = false;

  constructor(
    private readonly inputs: AppStoreInputs,
    injector: Injector,
    private readonly createStore: () => Store = () => new Store(injector),
  ) {
    super(() => this.update(), { injector, loadStored: () => this.store().signals.settings().loadStored });
    this.store = signal(createStore());
    this.draft = new DraftLink(inputs, injector, () => this.tellIfIdle());
    const view = injector.get(ChangeDetectorRef, null);
    this.owner = {
      injector,
      config: injector.get(INTAKE_CONFIG),
      options: inputs.options,
      notify: (notice) => this.notify(notice),
      refresh: () => view?.markForCheck(),
      follow: (notices) => {
        this.draft.follow(notices);
        this.tellIfIdle();
      },
      persist: () => this.draft.persist(),
    };
    untracked(this.store).addOwner(this.owner);
  }

  /** Brings the store in line with the options. The draft follows at once, unless change detection is under way. */
  update(when: 'now' | 'rendering' = 'now'): Store {
    return untracked(() => {
      if (this.isDestroyed) return this.store();
      const target = this.inputs.control();
      const isNew = target && target.control !== this.givenControl;
      this.givenControl = target?.control;
      const store = isNew ? this.storeFor(target) : this.store();
      // Before the control's value is read, which may have blanks that only the draft can fill.
      this.draft.use(store, when);
      if (isNew && store.link?.control !== target.control) store.connect(linkTo(store, target));
      store.update();
      return store;
    });
  }

  /** Goes over to the store of a field's control. The caller connects the two, if they have not met yet. */
  storeFor(target: FormTarget, isReview = false): Store {
    const [before, store] = [this.store(), this.find(target, isReview)];
    if (target.model !== undefined && !isReview) this.models.set(target.model, store);
    if (store === before || this.isDestroyed) return store;
    before.removeOwner(this.owner, this.draft.isOpen());
    store.addOwner(this.owner);
    this.store.set(store);
    this.draft.use(store, 'rendering');
    return store;
  }

  whenIdle(): Promise<void> {
    this.update();
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.tellIfIdle();
    });
  }

  markSaved(value: unknown): void {
    this.target.dispatchFromApp({ type: 'saved', value });
  }

  forget(keys?: readonly number[]): void {
    const store = this.target;
    store.dispatch({ type: 'forgotten', ids: keys ?? store.current.pictures.map(({ id }) => id) });
  }

  clear(): Promise<void> {
    this.target.dispatchFromApp({ type: 'draftCleared' });
    return this.draft.clear();
  }

  onDestroy(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.closeViewer();
    untracked(() => this.store().removeOwner(this.owner, this.draft.isOpen()));
    this.draft.close();
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
    for (const events of [this.uploaded, this.storedRemoved, this.uploadAbandoned]) events.complete();
  }

  private find({ control, model, kind }: FormTarget, isReview: boolean): Store {
    const own = this.store();
    const { link, current } = own;
    if (link?.control === control) return own;
    if (!link) return (!current.pictures.length && storeOf(control)) || own;
    // A field without a form of its own shows whatever control the store has.
    if (kind === 'accessor' && !link.isTransient) return own;
    if (model === undefined) return storeOf(control) ?? this.createStore();
    const goesOn = link.isTransient && (isReview || !this.models.size);
    return goesOn ? own : (this.models.get(model) ?? this.createStore());
  }

  private notify(notice: Notice): void {
    if (notice.type === 'uploaded') this.uploaded.next({ file: notice.file, response: notice.response });
    if (notice.type === 'storedLeft') this.storedRemoved.next(notice.departure);
    if (notice.type === 'abandoned') this.uploadAbandoned.next(describeAbandoned(notice));
  }

  private tellIfIdle(): void {
    if (!this.waiting.length || untracked(() => this.busy() || this.draftStatus() === 'loading')) return;
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
