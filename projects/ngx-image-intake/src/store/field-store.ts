import {
  ChangeDetectorRef,
  NgZone,
  PendingTasks,
  computed,
  signal,
  untracked,
  type Injector,
} from '@angular/core';
import {
  ɵRunner as Runner,
  type ɵWorkRunner as WorkRunner,
  ɵerrorsOf as errorsOf,
  ɵinitialState as initialState,
  ɵvalueOf as valueOf,
  type ɵFileProgress as FileProgress,
  type ɵNotice as Notice,
  type ɵPictureEvent as PictureEvent,
  type ɵPictureSettings as PictureSettings,
  type ɵPicturesState as PicturesState,
  type ɵPictureTools as PictureTools,
} from 'ngx-image-intake/core';
import { sameContent } from '../config/settings';
import { describePicture, type FieldPicture } from './field-picture';
import type { FormLink } from './forms/form-link';
import { PictureMemory } from './picture-memory';
import type { DraftStatus, PictureStore } from './picture-store';
import { overallProgress, type ProgressByFile } from './progress';

/** What a store needs of the field that shows it. */
export interface StoreView {
  /** They keep the inputs of now, also when the field has gone on to another store. */
  tools(): PictureTools;
  transport(): unknown;
  hear(notice: Notice): void;
}

/** What a store needs of its draft. */
export interface Draft {
  /** Restores, saves or deletes, as the state asks. */
  follow(): void;
  /** Resolves when all that `follow` has started is written. */
  written(): Promise<void>;
  clear(): Promise<void>;
  close(): void;
}

/** Gives the pictures' state to Angular: as signals to the view, and as value and errors to the form. */
export class FieldStore implements PictureStore {
  readonly state = signal(initialState());
  readonly progressByFile = signal<ProgressByFile>(new Map());
  readonly draftStatus = signal<DraftStatus>('off');
  readonly errors = computed(() => errorsOf(this.state()), { equal: sameContent });
  // Apart from the state, so that new settings alone change nothing that a template reads.
  readonly list = computed(() => this.state().pictures);
  // Not computed: while nothing reads it, a computed would keep the files from before a reset.
  private readonly described = signal<readonly FieldPicture[]>([]);
  readonly pictures = this.described.asReadonly();
  readonly progress = computed(() => overallProgress(this.state(), this.progressByFile()));
  readonly busy = computed(() => this.has('preparing', 'uploading', 'removing'));
  private readonly modelLags = signal(false);
  readonly unfinished = computed(
    () => this.busy() || this.has('failed') || this.modelLags() || this.draftStatus() === 'waiting',
  );

  link?: FormLink;
  view?: StoreView;
  private readonly host: Runner['host'] = {
    changed: (notices) => this.publish(notices),
    progressed: (file, progress) => this.noteProgress(file, progress),
    persist: () => this.draftOpened?.then(() => this.draft?.written()) ?? Promise.resolve(),
  };
  private runner: Runner = new Runner(this.host);
  private RunnerType?: typeof WorkRunner;
  private readonly zone: NgZone;
  private readonly pendingTasks: PendingTasks;
  private readonly memory: PictureMemory;
  private readonly ownerView: ChangeDetectorRef | null;
  private draft?: Draft;
  private draftOpened?: Promise<unknown>;
  private transport: unknown;
  private deliveredRevision = 0;
  private unheard: Notice[] = [];
  /** For a draft that is still being opened. */
  private wasCleared = false;
  private isRendering = false;
  private becomeStable?: () => void;

  constructor(readonly injector: Injector) {
    this.zone = injector.get(NgZone);
    this.pendingTasks = injector.get(PendingTasks);
    this.memory = injector.get(PictureMemory);
    this.ownerView = injector.get(ChangeDetectorRef, null);
  }

  /** The state of now, without becoming a dependency. */
  get current(): PicturesState {
    return this.runner.state;
  }

  /** Starts the work, with the code for it. Until then the state only waits. */
  start(RunnerType: typeof WorkRunner): void {
    if (this.RunnerType) return;
    const { state, tools } = this.runner;
    this.RunnerType = RunnerType;
    this.runner = Object.assign(new RunnerType(this.host, state), { tools });
    this.dispatchFromApp({ type: 'presenceChanged', presence: state.presence });
  }

  /** For what the user does. The form has the result when this returns. */
  dispatch(event: PictureEvent): void {
    untracked(() => this.zone.runOutsideAngular(() => this.runner.dispatch(event)));
  }

  /** Takes a value from the form. */
  write(value: unknown, reset: boolean): void {
    if (this.current.presence !== 'closed') this.memory.remember(this.current);
    this.dispatchFromApp({
      type: 'written',
      value,
      reset,
      recall: (file) => this.memory.recall(file, this.transport),
    });
  }

  configure(settings: PictureSettings): void {
    const hadAdapter = !!this.current.settings.adapter;
    this.serve(settings);
    if (!hadAdapter && this.current.settings.adapter) this.link?.reread();
    this.link?.takeOver();
  }

  /** `configure` or `bind` must follow. */
  show(view: StoreView): void {
    this.view = view;
  }

  hide(): void {
    this.view = undefined;
    this.link?.detach();
    this.dispatchFromApp({ type: 'presenceChanged', presence: 'hidden' });
  }

  /** Leaves the form that it was bound to as a destroyed field would, and binds to another. */
  bind(link: FormLink, settings: PictureSettings): void {
    const { link: before } = this;
    if (before && !link.succeed(before, settings.onlyShows)) this.leave(before);
    this.link = link;
    this.serve(settings);
    link.start();
  }

  /** Takes over what the control's earlier store has left open: unfit pictures, and removals that wait for the app. */
  inherit(earlier: FieldStore): void {
    if (!earlier.RunnerType || !errorsOf(earlier.current)) return;
    this.start(earlier.RunnerType);
    this.dispatchFromApp({ type: 'inherited', pictures: earlier.current.pictures });
    for (const id of (this.runner as WorkRunner).inheritRemovals(earlier.runner as WorkRunner))
      this.dispatchFromApp({ type: 'removalAsked', id, awaitsAnswer: true });
  }

  /** Ends all work. The form keeps the errors of what is unsent. */
  close(): void {
    if (this.draft) (this.runner as WorkRunner).keepUploads();
    this.draft?.follow();
    this.draft?.close();
    this.draft = undefined;
    this.memory.remember(this.current, this.transport);
    this.dispatchFromApp({ type: 'presenceChanged', presence: 'closed' });
  }

  useDraft(opening: Promise<Draft>): void {
    this.draftStatus.set('loading');
    this.draftOpened = opening.then(
      (draft) => {
        if (this.wasCleared) void draft.clear();
        if (this.current.presence === 'closed') return draft.close();
        this.draft = draft;
        draft.follow();
      },
      () => this.draftStatus.set('unavailable'),
    );
  }

  retry(): void {
    for (const { key, status } of untracked(this.pictures)) {
      if (status === 'failed') this.dispatch({ type: 'retried', id: key });
    }
  }

  async clear(): Promise<void> {
    if (this.current.start) this.dispatchFromApp({ type: 'draftCleared' });
    this.wasCleared = true;
    if (this.draft) return this.draft.clear();
    await this.host.persist();
  }

  /** Gives the form the value once more, since it does not have it. */
  redeliver(): void {
    this.deliveredRevision = -1;
    this.deliverSoon();
  }

  /** Works in the way of the field on the page, unless that one only shows what another has begun. */
  private serve(settings: PictureSettings): void {
    const { view, runner, current } = this;
    const isGuest = settings.onlyShows && !current.settings.onlyShows && !!runner.tools;
    if (!view || isGuest || current.presence === 'closed') return;
    runner.tools = view.tools();
    this.transport = view.transport();
    if (settings !== current.settings) this.dispatchFromApp({ type: 'configured', settings });
    if (current.presence !== 'shown') this.dispatchFromApp({ type: 'presenceChanged', presence: 'shown' });
  }

  /** Hands the pictures and their work to a closed store that stays with the old form, and starts empty. */
  private leave(link: FormLink): void {
    const heir = new FieldStore(this.injector);
    heir.runner = Object.assign(this.runner, { host: heir.host });
    this.runner = new (this.RunnerType ?? Runner)(this.host);
    [heir.deliveredRevision, this.deliveredRevision] = [this.deliveredRevision, 0];
    heir.transport = this.transport;
    heir.link = link;
    link.store = heir;
    heir.close();
    this.progressByFile.set(new Map());
  }

  private has(...statuses: string[]): boolean {
    return this.pictures().some(({ status }) => statuses.includes(status));
  }

  /** The app's writes and inputs come during change detection, when a form must not be changed. */
  private dispatchFromApp(event: PictureEvent): void {
    const { isRendering } = this;
    this.isRendering = true;
    try {
      this.dispatch(event);
    } finally {
      this.isRendering = isRendering;
    }
  }

  private publish(notices: readonly Notice[]): void {
    const [before, { pictures, removals }] = [untracked(this.state), this.current];
    this.state.set(this.current);
    if (pictures !== before.pictures || removals !== before.removals)
      this.described.set(pictures.map((one) => describePicture(one, removals)));
    this.unheard.push(...notices);
    this.followStability();
    if (this.isRendering) this.deliverSoon();
    else this.deliver();
  }

  private deliverSoon(): void {
    this.zone.runOutsideAngular(() => void Promise.resolve().then(() => this.deliver()));
  }

  private deliver(): void {
    this.tellFormAndField();
    this.modelLags.set(!!this.link?.lags());
    this.zone.runOutsideAngular(() => untracked(() => this.draft?.follow()));
  }

  /** What happened while there was no field waits for the next one. */
  private tellFormAndField(): void {
    const { link, view, current } = this;
    const hasNewValue = current.revision !== this.deliveredRevision;
    const notices = current.presence === 'shown' ? this.unheard.splice(0) : [];
    if (!hasNewValue && !link?.hasOldErrors() && !notices.length) return;
    this.deliveredRevision = current.revision;
    this.zone.run(() => {
      if (hasNewValue) link?.deliver(valueOf(current));
      link?.revalidate();
      this.ownerView?.markForCheck();
      for (const notice of notices) view?.hear(notice);
    });
  }

  /** The app is not stable while a picture is rendered, but is while it waits for the user or a server. */
  private followStability(): void {
    if (this.current.pictures.some(({ state }) => state === 'preparing')) {
      this.becomeStable ??= this.pendingTasks.add();
    } else if (this.becomeStable) {
      // After the work that follows has started, which may keep the app unstable in its turn.
      const { becomeStable } = this;
      this.becomeStable = undefined;
      void Promise.resolve().then().then(becomeStable);
    }
  }

  private noteProgress(file: File, progress: FileProgress | null): void {
    this.progressByFile.update((before) => {
      const after = new Map(before);
      if (progress) after.set(file, progress);
      else after.delete(file);
      return after;
    });
  }
}
