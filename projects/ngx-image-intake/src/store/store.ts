import { EnvironmentInjector, NgZone, PendingTasks, untracked, type Injector } from '@angular/core';
import { Delivery } from './delivery';
import { FileHistory } from './file-history';
import type { Accessor, FormLink } from './forms/form-link';
import type { PictureEvent, Write } from './state/events';
import { reduce } from './state/reduce';
import { initialState, type PicturesState } from './state/state';
import { StoreSignals } from './store-signals';
import { StoreUsers, type StoreOwner, type StoreView } from './store-users';
import type { PictureTools } from './work/picture-tools';
import type { WorkHost } from './work/create-runner';
import { RunnerLoader } from './work/runner-loader';

const stores = /* @__PURE__ */ new WeakMap<object, Store>();

/** The store of a `FormControl` or of a signal form's field, if it has one yet. */
export function storeOf(control: object): Store | undefined {
  const store = stores.get(control);
  return store?.link?.control === control ? store : undefined;
}

/** The pictures of one control, and the work on them. It stays with its control, while fields and owners come and go. */
export class Store {
  /** The state of now, without becoming a dependency. */
  current: PicturesState = initialState();
  link?: FormLink;
  readonly signals = new StoreSignals();
  readonly users = new StoreUsers();
  readonly runner: RunnerLoader;
  /** Not a component's, which would keep its whole view alive for as long as the control is. */
  readonly injector: EnvironmentInjector;
  private readonly zone: NgZone;
  private readonly history: FileHistory;
  private readonly delivery: Delivery;
  private keepsUploads = false;

  /** Tests give `tools` of their own. */
  constructor(injector: Injector, tools?: PictureTools) {
    this.injector = injector.get(EnvironmentInjector);
    this.zone = injector.get(NgZone);
    this.history = injector.get(FileHistory);
    this.delivery = new Delivery(this, this.zone);
    const pendingTasks = injector.get(PendingTasks);
    const host: WorkHost = {
      zone: this.zone,
      settings: this.signals.settings,
      state: () => this.current,
      user: () => this.users.current ?? { injector: this.injector },
      dispatch: (event) => this.dispatch(event),
      progressed: (file, progress) => this.signals.showProgress(file, progress),
      persist: async () => void (await Promise.all([...this.users.owners].map((owner) => owner.persist()))),
      holdStability: () => pendingTasks.add(),
    };
    this.runner = new RunnerLoader(host, tools);
  }

  /** For what the user does, and for the results of work. The form has the result when this returns. */
  dispatch(event: PictureEvent): void {
    const run = (): void => {
      const state = (this.current = reduce(this.current, event));
      this.signals.show(state);
      if (event.type === 'delivered') return;
      if (event.type === 'written' || event.type === 'partSent') this.history.noteUrls(state);
      this.runner.follow(state);
      this.delivery.follow(state.notices);
    };
    untracked(() => this.zone.runOutsideAngular(run));
  }

  /** For the app's writes and inputs, which may come during change detection. */
  dispatchFromApp(event: PictureEvent): void {
    this.delivery.hold(() => this.dispatch(event));
  }

  /** Takes a value from the form. */
  write(value: unknown, kind: Write['kind']): void {
    const { current, history } = this;
    if (current.presence !== 'paused') history.noteFiles(current);
    const recall: Write['recall'] = (source) => history.recall(source, current.settings.transport);
    this.dispatchFromApp({ type: 'written', value, kind, recall });
  }

  /** Makes this the store of the link's control. Add the field or the owner first, whose settings read its value. */
  connect(link: FormLink): void {
    storeOf(link.control)?.disconnect();
    this.disconnect();
    this.link = link;
    stores.set(link.control, this);
    this.update();
    link.start();
  }

  /** The field through which the control gets its values, if one is on the page. */
  accessor(): Accessor | undefined {
    return this.link && untracked(() => this.users.accessorOf(this.link?.control));
  }

  /** `update` or `connect` must follow. */
  addView(view: StoreView): void {
    this.users.views.add(view);
  }

  removeView(view: StoreView): void {
    const hadEditor = untracked(() => this.users.field) === view;
    this.users.views.delete(view);
    this.history.noteFiles(this.current, this.current.settings.transport);
    if (hadEditor) this.dispatchFromApp({ type: 'presenceChanged', presence: 'hidden' });
    this.update();
    this.pauseIfUnused();
  }

  /** `update` or `connect` must follow. */
  addOwner(owner: StoreOwner): void {
    this.users.owners.add(owner);
  }

  /** With `hadDraft`, what the server has of unfinished uploads stays there, for the draft to go on from. */
  removeOwner(owner: StoreOwner, hadDraft: boolean): void {
    this.users.owners.delete(owner);
    this.keepsUploads = hadDraft;
    this.history.noteFiles(this.current, this.current.settings.transport);
    this.pauseIfUnused();
  }

  /** Call when a field or an owner has come, or when its options may have changed. */
  update(): void {
    untracked(() => {
      const settings = this.users.settings(!!this.link?.isDisabled());
      if (settings !== this.current.settings) this.dispatchFromApp({ type: 'configured', settings });
      const { presence } = this.users;
      if (presence !== 'paused' && presence !== this.current.presence)
        this.dispatchFromApp({ type: 'presenceChanged', presence });
      this.link?.usersChanged();
    });
  }

  deliverSoon(): void {
    this.delivery.deliverSoon();
  }

  private disconnect(): void {
    this.link?.stop();
    this.link = undefined;
  }

  /** After change detection, in which one field may only have taken the place of another, as under `track $index`. */
  private pauseIfUnused(): void {
    this.zone.runOutsideAngular(() =>
      Promise.resolve().then(() => {
        const { keepsUploads } = this;
        this.keepsUploads = false;
        if (this.users.presence !== 'paused' || this.current.presence === 'paused') return;
        this.dispatch({ type: 'presenceChanged', presence: 'paused', keepsUploads });
        this.link?.usersChanged();
      }),
    );
  }
}
