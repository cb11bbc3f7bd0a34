import type { Notice } from '../state/events';
import { browserDevice } from './browser-device';
import type { DraftDevice } from './draft-device';
import { DraftKeeper, type DraftOptions, type DraftedStore } from './draft-keeper';

/** How long a tab that has the draft may take to reload, before a second tab takes its place. */
const RELOAD_TIME = 3000;

/** What a store needs of its draft. */
export interface Draft {
  /** Restores, saves or deletes, as the state asks. */
  follow(notices?: readonly Notice[]): void;
  /** Resolves once an upload's checkpoint would outlive a reload, or is known not to. */
  persist(): Promise<void>;
  clear(): Promise<void>;
  close(): void;
}

/** Opens a store's draft, and keeps its lock in step with the page and with other tabs. */
export function openDraft(
  store: DraftedStore,
  options: DraftOptions,
  page: Document,
  device: DraftDevice = browserDevice,
): Draft {
  const keeper = new DraftKeeper(store, device, options);
  const closed = new AbortController();
  /** Aborts when the page lets go of the draft. */
  let shown = new AbortController();

  const open = async (): Promise<void> => {
    const { signal } = (shown = new AbortController());
    await keeper.open();
    if (!keeper.isSecond || !(await firstTabGone(device, options.name, page, signal))) return;
    await keeper.release('written');
    if (!signal.aborted) await open();
  };
  const release = (when: 'written' | 'now'): void => {
    shown.abort();
    void keeper.release(when);
  };
  const listen = (type: string, listener: () => void): void => {
    page.defaultView?.addEventListener(type, listener, { capture: true });
    closed.signal.addEventListener('abort', () =>
      page.defaultView?.removeEventListener(type, listener, { capture: true }),
    );
  };

  // A page in the back/forward cache runs no code, and must not keep the draft from the page after it.
  listen('pagehide', () => release('now'));
  listen('pageshow', () => shown.signal.aborted && void open());
  for (const type of ['click', 'keydown'])
    listen(type, () => store.current.userActed || store.dispatch({ type: 'userActed' }));
  void open();

  return {
    follow: (notices) => keeper.follow(notices),
    persist: () => keeper.persist(),
    clear: () => keeper.clear().catch(() => undefined),
    close: () => {
      closed.abort();
      release('written');
    },
  };
}

/** Resolves with true when the tab that had the draft has gone for good, and the user is looking at this one. */
async function firstTabGone(
  device: DraftDevice,
  name: string,
  page: Document,
  until: AbortSignal,
): Promise<boolean> {
  while (!until.aborted) {
    (await device.lock(name, until))?.();
    do await new Promise((resolve) => setTimeout(resolve, RELOAD_TIME));
    while (page.visibilityState === 'hidden' && !until.aborted);
    const unlock = await device.lock(name);
    unlock?.();
    if (unlock) return !until.aborted;
  }
  return false;
}
