import { isPlatformBrowser } from '@angular/common';
import { DOCUMENT, NgZone, PLATFORM_ID, PendingTasks, signal, untracked, type Injector } from '@angular/core';
import { ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';
import type { DraftStatus } from '../picture-store';
import type { Notice } from '../state/events';
import type { Offer } from '../state/state';
import type { Store } from '../store';
import { DRAFT_DEVICE } from './draft-device';
import type { Draft } from './open-draft';

const DAY = 86_400_000;
/** How often an upload or a `clear()` that waits for the draft looks whether that is still worth it. */
const LOOK_EVERY = 1000;
const loadDrafts = /* @__PURE__ */ loadOnNeed(() => import('./open-draft'), 'openDraft');

export interface DraftInputs {
  draftName(): string | null | undefined;
  draftLifetime(): number | null | undefined;
}

interface Opened {
  store: Store;
  name: string;
  loading: Promise<Draft | undefined>;
  draft?: Draft;
  becomeStable(): void;
}

/** Keeps the draft of the right name open for the right store, as either changes, and loads the code for it. */
export class DraftLink {
  readonly status = signal<DraftStatus>('off');
  private opened?: Opened;
  private isClosed = false;
  private isOverdue = false;
  /** The changes under earlier names that the device did not keep. */
  private readonly unkept = new Map<string, Offer>();
  private readonly zone: NgZone;

  constructor(
    private readonly inputs: DraftInputs,
    private readonly injector: Injector,
    private readonly reported: () => void,
  ) {
    this.zone = injector.get(NgZone);
    this.isClosed = !isPlatformBrowser(injector.get(PLATFORM_ID));
  }

  isOpen(): boolean {
    return !!this.opened;
  }

  /** A new name waits for the end of change detection, in which a field may yet bring the new record's control. */
  use(store: Store, when: 'now' | 'rendering'): void {
    const [name, before] = [untracked(this.inputs.draftName) || undefined, this.opened];
    if (this.isClosed || (name === before?.name && (!before || store === before.store))) return;
    this.zone.runOutsideAngular(() => {
      if (when === 'rendering' && store === before?.store)
        return queueMicrotask(() => this.opened === before && this.use(store, 'now'));
      const { changed, draft } = before?.store.current ?? {};
      // The user's work in another control may be another record's. What was only restored there is not.
      const asks = name === before?.name && !!changed && draft !== 'restored';
      if (before) this.leave(before, store);
      if (name) this.open(store, name, asks);
    });
  }

  follow(notices: readonly Notice[]): void {
    // Under a new name, the app's next write is about another record.
    if (this.opened?.name === untracked(this.inputs.draftName)) this.opened?.draft?.follow(notices);
  }

  persist(): Promise<void> {
    return this.isOverdue ? Promise.resolve() : this.withPatience((draft) => draft.persist());
  }

  clear(): Promise<void> {
    return this.withPatience((draft) => draft.clear());
  }

  close(): void {
    this.isClosed = true;
    this.follow([]);
    if (this.opened) this.leave(this.opened);
  }

  private open(store: Store, name: string, asks: boolean): void {
    const { injector, inputs } = this;
    const report = (status: DraftStatus): void => {
      if (this.opened !== opened) return;
      this.setStatus(store, status);
      if (status !== 'loading') opened.becomeStable();
      this.reported();
    };
    const drafted = {
      get current() {
        return store.current;
      },
      awaitsValue: () => !!store.link && !store.current.start,
      hadField: () => store.users.hadField,
      dispatch: store.dispatch.bind(store),
      report,
    };
    const options = { name, asks, lifetime: () => untracked(inputs.draftLifetime) ?? DAY };
    const [page, device] = [injector.get(DOCUMENT), injector.get(DRAFT_DEVICE, null) ?? undefined];
    const loading = loadDrafts().then(
      (openDraft) =>
        this.opened === opened ? (opened.draft = openDraft(drafted, options, page, device)) : undefined,
      () => {
        if (this.opened === opened) store.dispatch({ type: 'draftsRead', drafts: [], lost: [] });
        return void report('unavailable');
      },
    );
    const opened: Opened = { store, name, loading, becomeStable: injector.get(PendingTasks).add() };
    this.opened = opened;
    report('loading');
    store.dispatchFromApp({ type: 'draftAwaited' });
    const unkept = this.unkept.get(name);
    if (unkept && this.unkept.delete(name))
      store.dispatchFromApp({ type: 'draftsRead', drafts: [unkept], lost: [] });
  }

  /** If the store goes on under another name, the user's changes leave it. */
  private leave({ store, name, draft, becomeStable }: Opened, next?: Store): void {
    const { pictures, start, reordered, left, changed } = store.current;
    const isKept = !['loading', 'unavailable'].includes(untracked(this.status));
    if (changed) draft?.follow();
    draft?.close();
    becomeStable();
    this.opened = undefined;
    this.setStatus(store, 'off');
    if (store !== next) return;
    if (changed && !isKept) this.unkept.set(name, { pictures, start, reordered, left, asks: false });
    store.dispatchFromApp({ type: 'draftClosed' });
  }

  private setStatus(store: Store, status: DraftStatus): void {
    untracked(() => {
      this.status.set(status);
      store.signals.draftFails.set(status === 'unavailable');
    });
  }

  /** Waits for a storage that is only slow, but not for one that is silent, nor for code that does not come. */
  private withPatience(task: (draft: Draft) => Promise<void>): Promise<void> {
    const { opened } = this;
    if (!opened) return Promise.resolve();
    return this.zone.runOutsideAngular(
      () =>
        new Promise<void>((resolve) => {
          const timer = setInterval(() => {
            if (opened.draft && this.opened === opened && this.status() !== 'unavailable') return;
            clearInterval(timer);
            this.isOverdue = true;
            resolve();
          }, LOOK_EVERY);
          const running = opened.draft
            ? task(opened.draft)
            : opened.loading.then((draft) => draft && task(draft));
          void running.finally(() => {
            clearInterval(timer);
            this.isOverdue = false;
            resolve();
          });
        }),
    );
  }
}
