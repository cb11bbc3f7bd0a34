import type { Draft } from '../field-store';
import { DraftKeeper, findDraft, type DraftedStore } from './draft-keeper';
import { indexedDbStorage, type DraftStorage } from './draft-storage';

const LOCK = 'ngx-image-intake:draft:';
/** Long enough for the page before a reload, or the store before a route change, to let go. */
const LOCK_WAIT = 3000;

/** Opens a store's draft, if no other tab has it. It rejects where the browser has no storage or no locks. */
export async function openDraft(store: DraftedStore, name: string, lifetime: number): Promise<Draft> {
  const storage = indexedDbStorage();
  const release = await takeLock(name);
  if (!release) {
    const idle = (): Promise<void> => Promise.resolve();
    return {
      follow: () => store.draftStatus.set('other-tab'),
      written: idle,
      clear: idle,
      close: () => undefined,
    };
  }
  try {
    await removeIfExpired(storage, name);
    const found = await findDraft(storage, name);
    sweep(storage).catch(() => undefined);
    return new DraftKeeper(store, storage, { name, lifetime, release }, found);
  } catch (error) {
    release();
    throw error;
  }
}

/** Gives the way to let go of the lock, or nothing if another holds it. */
function takeLock(name: string): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(LOCK_WAIT);
    navigator.locks
      .request(LOCK + name, { signal }, () => new Promise<void>((release) => resolve(release)))
      .catch((error: unknown) => (signal.aborted ? resolve(undefined) : reject(error)));
  });
}

/** Deletes every expired draft that no tab has open, also of forms that the user never comes back to. */
async function sweep(storage: DraftStorage): Promise<void> {
  for (const name of await storage.names()) {
    await navigator.locks.request(
      LOCK + name,
      { ifAvailable: true },
      (lock) => lock && removeIfExpired(storage, name),
    );
  }
}

/** Files without a draft are what a page left that ended in mid-write. */
async function removeIfExpired(storage: DraftStorage, name: string): Promise<void> {
  const record = await storage.read(name);
  if (!record || record.expires <= Date.now()) await storage.remove(name);
}
