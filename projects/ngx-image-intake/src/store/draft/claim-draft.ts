import type { DraftDevice, DraftStorage } from './draft-device';
import type { DraftRecord } from './draft-format';

/** Joins a draft's name and the id of a second tab, which keeps its own pictures beside that draft. */
const BESIDE = '\0';
/** Long enough for the page before a reload, or the store before a route change, to let go. */
const LOCK_WAIT = 1000;

export interface FoundDraft {
  /** The name that it is stored under. */
  name: string;
  record: DraftRecord;
  files: Map<string, File>;
}

/** The right to write one draft, and what was found of it. */
export interface Claim {
  /** The name to write under. */
  name: string;
  /** False if another tab has the draft. */
  isFirst: boolean;
  /** The draft, and those that closed tabs have left beside it. */
  found: FoundDraft[];
  release(): void;
}

/** Locks a draft and reads it. It rejects where the browser has no storage or no locks. */
export async function claimDraft(device: DraftDevice, storage: DraftStorage, name: string): Promise<Claim> {
  // The last try is the proof: a page that was busy may have missed its turn in the wait.
  const first =
    (await device.lock(name)) ??
    (await device.lock(name, AbortSignal.timeout(LOCK_WAIT))) ??
    (await device.lock(name));
  const own = first ? name : name + BESIDE + newId();
  const locks = new Map([[own, first ?? (await device.lock(own))]]);
  const release = (): void => locks.forEach((unlock) => unlock?.());
  try {
    for (const other of (await storage.names()).filter((one) => one.startsWith(name + BESIDE))) {
      const unlock = await device.lock(other);
      if (unlock) locks.set(other, unlock);
    }
    const found: FoundDraft[] = [];
    for (const held of locks.keys()) {
      const record = await readUnexpired(storage, held);
      if (record?.version === 1)
        found.push({ name: held, record, files: await readFiles(storage, held, record) });
    }
    return { name: own, isFirst: !!first, found, release };
  } catch (error) {
    release();
    throw error;
  }
}

/** Deletes every expired draft that no tab has open, also of forms that the user never comes back to. */
export async function sweep(device: DraftDevice, storage: DraftStorage): Promise<void> {
  for (const name of await storage.names()) {
    const record = await storage.read(name);
    const unlock = !(record && record.expires > Date.now()) && (await device.lock(name));
    if (unlock) await readUnexpired(storage, name).finally(unlock);
  }
}

/** jsdom, where apps test their drafts, has no `randomUUID`. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** Files without a record are what a page left that ended while it deleted them. */
async function readUnexpired(storage: DraftStorage, name: string): Promise<DraftRecord | undefined> {
  const record = await storage.read(name);
  if (record && record.expires > Date.now()) return record;
  await storage.remove(name);
  return undefined;
}

async function readFiles(
  storage: DraftStorage,
  name: string,
  record: DraftRecord,
): Promise<Map<string, File>> {
  const files = new Map<string, File>();
  for (const id of record.files) {
    const read = (): Promise<File | undefined> => storage.readFile(name, id);
    const file = await read()
      .catch(read)
      .catch(() => undefined);
    if (file) files.set(id, file);
  }
  return files;
}
