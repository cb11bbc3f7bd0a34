import type { Provider } from '@angular/core';
import { ɵDRAFT_DEVICE as DRAFT_DEVICE, type ɵDraftDevice as DraftDevice } from 'ngx-image-intake';
import { ɵmakeFile as makeFile } from 'ngx-image-intake/core';

type DraftStorage = ReturnType<DraftDevice['openStorage']>;
type DraftRecord = Parameters<DraftStorage['write']>[1];

/** A device's storage for drafts, which outlives `TestBed.resetTestingModule()` as the real one outlives a reload. */
export interface FakeDrafts {
  /** Put this in the providers of each page load. */
  readonly provider: Provider;
  /** While this is true, every write fails. */
  isFull: boolean;
  /** The names of the drafts that are stored. */
  names(): string[];
}

/**
 * Stands in for IndexedDB and Web Locks, which jsdom lacks.
 *
 * @example
 * const drafts = fakeDrafts();
 * TestBed.configureTestingModule({ providers: [provideImageIntakeTesting(), drafts.provider] });
 */
export function fakeDrafts(): FakeDrafts {
  const records = new Map<string, DraftRecord>();
  const storage = memoryStorage(records, () => drafts.isFull);
  const device: DraftDevice = { openStorage: () => storage, lock: memoryLocks() };
  const drafts: FakeDrafts = {
    provider: { provide: DRAFT_DEVICE, useValue: device },
    isFull: false,
    names: () => [...records.keys()],
  };
  return drafts;
}

function memoryStorage(records: Map<string, DraftRecord>, isFull: () => boolean): DraftStorage {
  const files = new Map<string, Map<string, Blob>>();
  const assertRoom = (): void => {
    if (isFull()) throw new DOMException('The storage is full.', 'QuotaExceededError');
  };
  return {
    read: async (name) => records.get(name),
    write: async (name, record) => {
      assertRoom();
      records.set(name, record);
    },
    // As IndexedDB does, it gives back a copy.
    readFile: async (name, id) => {
      const file = files.get(name)?.get(id) as File | undefined;
      return (
        file && makeFile([file], file.name ?? 'image', { type: file.type, lastModified: file.lastModified })
      );
    },
    writeFile: async (name, id, file) => {
      assertRoom();
      files.set(name, (files.get(name) ?? new Map()).set(id, file));
    },
    keepFiles: async (name, ids) => {
      files.set(name, new Map([...(files.get(name) ?? [])].filter(([id]) => ids.includes(id))));
    },
    remove: async (name) => {
      records.delete(name);
      files.delete(name);
    },
    names: async () => [...records.keys()],
    close: () => undefined,
  };
}

function memoryLocks(): DraftDevice['lock'] {
  /** Each resolves when its holder lets go. */
  const held = new Map<string, Promise<void>>();
  return async (name, until) => {
    const aborted = new Promise((resolve) => until?.addEventListener('abort', resolve));
    while (held.has(name)) {
      if (!until || until.aborted) return undefined;
      await Promise.race([held.get(name), aborted]);
    }
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    held.set(name, released);
    return () => {
      if (held.get(name) === released) held.delete(name);
      release();
    };
  };
}
