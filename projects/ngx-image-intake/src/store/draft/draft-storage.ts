import { createStore, del, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { ɵmakeFile as makeFile } from 'ngx-image-intake/core';
import type { DraftRecord } from './draft-format';

/** A place for drafts and their files. Any call can reject. */
export interface DraftStorage {
  read(name: string): Promise<DraftRecord | undefined>;
  write(name: string, record: DraftRecord): Promise<void>;
  readFile(name: string, id: string): Promise<File | undefined>;
  writeFile(name: string, id: string, file: Blob): Promise<void>;
  /** Deletes a draft's files, but for those named. */
  keepFiles(name: string, ids: readonly string[]): Promise<void>;
  /** Deletes a draft and its files. */
  remove(name: string): Promise<void>;
  names(): Promise<string[]>;
}

/** Not every browser gives a stored `File` its name back. */
interface StoredFile {
  blob: Blob;
  name: string;
  lastModified?: number;
}

/** In IndexedDB, a draft's key is `[name]`, and a file's is `[name, id]`. */
export function indexedDbStorage(): DraftStorage {
  const store: UseStore = createStore('ngx-image-intake', 'drafts');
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
      const bytes = await stored.blob.arrayBuffer();
      return makeFile([bytes], stored.name, { type: stored.blob.type, lastModified: stored.lastModified });
    },
    writeFile: (name, id, blob) => {
      const { name: fileName = 'image', lastModified } = blob as Partial<File>;
      return set([name, id], { blob, name: fileName, lastModified } satisfies StoredFile, store);
    },
    keepFiles,
    remove: async (name) => {
      await del([name], store);
      await keepFiles(name, []);
    },
    names: async () => [...new Set((await allKeys()).map(([name]) => name))],
  };
}
