import {
  ɵkeyOf as keyOf,
  ɵsameItems as sameItems,
  type ɵPicture as Picture,
  type ɵPictureEvent as PictureEvent,
  type ɵPicturesState as PicturesState,
} from 'ngx-image-intake/core';
import type { DraftStatus } from '../picture-store';
import { fromDraft, leftOf, toDraft, type DraftPicture, type DraftRecord } from './draft-format';
import type { DraftStorage } from './draft-storage';

/** What a keeper needs of its store. */
export interface DraftedStore {
  readonly current: PicturesState;
  readonly draftStatus: { set(status: DraftStatus): void };
  dispatch(event: PictureEvent): void;
}

export interface FoundDraft {
  record: DraftRecord;
  files: Map<string, File>;
}

/** Reads a draft with its files. One that has expired, or that a later release wrote, is as good as none. */
export async function findDraft(storage: DraftStorage, name: string): Promise<FoundDraft | undefined> {
  const record = await storage.read(name);
  if (record?.version !== 1 || record.expires <= Date.now()) return undefined;
  const files = new Map<string, File>();
  for (const id of record.files) {
    const file = await storage.readFile(name, id).catch(() => undefined);
    if (file) files.set(id, file);
  }
  return { record, files };
}

/** Keeps one draft as the state has it: restored over the value that it started from, saved, or deleted. */
export class DraftKeeper {
  private readonly ids = new WeakMap<Blob, string>();
  private readonly storedIds = new Set<string>();
  /** The state to write next. Null deletes the draft. */
  private due?: PicturesState | null;
  private followed: readonly Picture[] | null = null;
  private writing?: Promise<void>;
  /** Waits for the write of `due`, and for none after it. */
  private waiting: (() => void)[] = [];
  private hasFailed = false;

  constructor(
    private readonly store: DraftedStore,
    private readonly storage: DraftStorage,
    private readonly options: { name: string; lifetime: number; release(): void },
    /** A draft from before, until it is restored or written over. */
    private found?: FoundDraft,
  ) {}

  follow(): void {
    const state = this.store.current;
    if (this.found && this.startsHere(this.found, state)) {
      // A disabled field would drop the picks that have yet to be rendered, and a review step cannot finish them.
      if (!state.settings.disabled && !state.settings.onlyShows) return this.restore(this.found, state);
    } else {
      const pictures = isWorthKeeping(state) ? state.pictures : null;
      if (pictures !== this.followed) this.enqueue(pictures && state);
    }
    this.report();
  }

  written(): Promise<void> {
    return this.writing ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  clear(): Promise<void> {
    this.enqueue(null);
    this.report();
    return this.written();
  }

  close(): void {
    void Promise.resolve(this.writing).then(this.options.release);
  }

  private startsHere({ record }: FoundDraft, { start }: PicturesState): boolean {
    return !!start && sameItems(start, record.start) && record.expires > Date.now();
  }

  private restore({ record, files }: FoundDraft, state: PicturesState): void {
    this.found = undefined;
    for (const [id, file] of files) {
      this.ids.set(file, id);
      this.storedIds.add(id);
    }
    const pictures = record.pictures.flatMap((picture) => fromDraft(picture, files, state) ?? []);
    // From here on the draft is this page's, to write over or to delete.
    this.followed = pictures;
    this.store.dispatch({ type: 'draftRestored', pictures, left: record.left ?? [] });
  }

  private enqueue(state: PicturesState | null): void {
    this.found = undefined;
    this.followed = state?.pictures ?? null;
    this.due = state;
    this.writing ??= this.writeAll();
  }

  /** One write at a time. Of the states that come meanwhile, only the last is written. */
  private async writeAll(): Promise<void> {
    await Promise.resolve();
    while (this.due !== undefined) {
      const [state, waiting] = [this.due, this.waiting.splice(0)];
      this.due = undefined;
      this.hasFailed = !(await this.write(state));
      waiting.forEach((resolve) => resolve());
    }
    this.writing = undefined;
    this.waiting.splice(0).forEach((resolve) => resolve());
    this.report();
  }

  /** Says whether all of it was written. */
  private async write(state: PicturesState | null): Promise<boolean> {
    const { name } = this.options;
    try {
      if (state) return await this.save(state);
      await this.storage.remove(name);
      this.storedIds.clear();
      return true;
    } catch {
      // An old draft would bring back what the user has removed since.
      await this.storage.remove(name).catch(() => undefined);
      this.storedIds.clear();
      return false;
    }
  }

  /** A file that finds no room does not keep the other pictures from being saved. */
  private async save(state: PicturesState): Promise<boolean> {
    const { name, lifetime } = this.options;
    const files = new Map<string, Blob>();
    const idOf = (file: Blob): string => {
      const id = this.ids.get(file) ?? crypto.randomUUID();
      this.ids.set(file, id);
      files.set(id, file);
      return id;
    };
    const pictures: DraftPicture[] = state.pictures.map((picture) => toDraft(picture, state, idOf));
    const missing = [...files].filter(([id]) => !this.storedIds.has(id));
    const results = await Promise.allSettled(
      missing.map(([id, file]) => this.storage.writeFile(name, id, file).then(() => this.storedIds.add(id))),
    );
    const ids = [...files.keys()];
    const expires = Date.now() + lifetime;
    await this.storage.write(name, {
      version: 1,
      expires,
      start: state.start ?? [],
      pictures,
      files: ids,
      left: leftOf(state),
    });
    const unused = [...this.storedIds].filter((id) => !files.has(id));
    if (unused.length || missing.length) await this.storage.keepFiles(name, ids);
    unused.forEach((id) => this.storedIds.delete(id));
    return results.every(({ status }) => status === 'fulfilled');
  }

  private report(): void {
    this.store.draftStatus.set(this.status());
  }

  private status(): DraftStatus {
    const state = this.store.current;
    if (this.found) {
      if (this.found.record.expires <= Date.now()) return 'empty';
      return !state.start || this.startsHere(this.found, state) ? 'waiting' : 'other-value';
    }
    if (this.hasFailed) return 'unavailable';
    if (this.writing) return 'saving';
    return this.followed ? 'saved' : 'empty';
  }
}

function isWorthKeeping({ changed, start, pictures, settings }: PicturesState): boolean {
  if (!changed || !start) return false;
  const keys = pictures.map((picture) => (picture.state === 'stored' ? keyOf(picture, settings) : null));
  const mayHaveCaptions = pictures.length > 0 && !!settings.adapter?.withCaption;
  return mayHaveCaptions || !sameItems(keys, start);
}
