import { del, delMany, get, keys, promisifyRequest, set, type UseStore } from 'idb-keyval';
import { ɵmakeFile as makeFile } from 'ngx-image-intake/core';
import type { DraftDevice, DraftStorage } from './draft-device';

const DATABASE = 'ngx-image-intake';
const STORE = 'drafts';
const LOCK = 'ngx-image-intake:draft:';

/** Not every browser gives a stored `File` its name back, and Safari's private windows take no Blob at all. */
type StoredFile = { name: string; lastModified?: number } & (
  { blob: Blob } | { bytes: ArrayBuffer; type: string }
);

/** IndexedDB and Web Locks. A call rejects where the browser has neither, as on a page without HTTPS. */
export const browserDevice: DraftDevice = {
  openStorage,
  lock: (name, until) =>
    new Promise((resolve, reject) => {
      const options = until ? { signal: until } : { ifAvailable: true };
      navigator.locks
        .request(LOCK + name, options, (lock) => (lock ? new Promise<void>(resolve) : resolve(undefined)))
        .catch((error: unknown) => (until?.aborted ? resolve(undefined) : reject(error)));
    }),
};

/** Deletes every draft. The stores that have one open, in any tab, hear of it through their connections. */
export async function wipeDrafts(): Promise<void> {
  if (typeof indexedDB === 'undefined') return;
  const request = indexedDB.deleteDatabase(DATABASE);
  await new Promise<void>((resolve, reject) => {
    request.onsuccess = () => resolve();
    request.onerror = () => reject(request.error);
    // A tab with an earlier release does not let go. The browser deletes the drafts when that tab closes.
    request.onblocked = () => resolve();
  });
}

/** A draft's key is `[name]`, and a file's is `[name, id]`. */
function openStorage(wiped: () => void): DraftStorage {
  const { store, close } = connect(wiped);
  const allKeys = (): Promise<string[][]> => keys<string[]>(store);
  const keepFiles: DraftStorage['keepFiles'] = async (name, ids) => {
    const kept = new Set(ids);
    const unused = (await allKeys()).filter(([owner, id]) => owner === name && id && !kept.has(id));
    await delMany(unused, store);
  };
  return {
    read: (name) => get([name], store),
    write: (name, record) => set([name], record, store),
    readFile: async (name, id) => {
      const stored = await get<StoredFile>([name, id], store);
      if (!stored) return undefined;
      // A copy, since a browser may take a stored file's bytes away when its draft is deleted.
      const { bytes, type } =
        'blob' in stored ? { bytes: await stored.blob.arrayBuffer(), type: stored.blob.type } : stored;
      return makeFile([bytes], stored.name, { type, lastModified: stored.lastModified });
    },
    writeFile: async (name, id, blob) => {
      const { name: fileName = 'image', lastModified } = blob as Partial<File>;
      const write = (stored: StoredFile): Promise<void> => set([name, id], stored, store);
      try {
        await write({ blob, name: fileName, lastModified });
      } catch (error) {
        if ((error as Error | null)?.name === 'QuotaExceededError') throw error;
        await write({ bytes: await blob.arrayBuffer(), type: blob.type, name: fileName, lastModified });
      }
    },
    keepFiles,
    remove: async (name) => {
      await del([name], store);
      await keepFiles(name, []);
    },
    names: async () => [...new Set((await allKeys()).map(([name]) => name))],
    close,
  };
}

/** As idb-keyval's `createStore`, but with a connection that lets go when the app deletes the database. */
function connect(wiped: () => void): { store: UseStore; close(): void } {
  let opening: Promise<IDBDatabase> | undefined;
  const forget = (): void => (opening = undefined);
  const open = async (): Promise<IDBDatabase> => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await promisifyRequest(request);
    database.onclose = forget;
    database.onversionchange = ({ newVersion }) => {
      database.close();
      forget();
      if (newVersion === null) wiped();
    };
    return database;
  };
  return {
    store: async (mode, use) => {
      opening ??= open();
      const database = await opening.catch((error: unknown) => (forget(), Promise.reject(error)));
      const transaction = database.transaction(STORE, mode);
      const result = use(transaction.objectStore(STORE));
      // In WebKit, a page that goes into the back/forward cache with a transaction open would block the next page's.
      transaction.commit?.();
      return result;
    },
    close: () => {
      opening?.then(
        (database) => database.close(),
        () => undefined,
      );
      forget();
    },
  };
}
