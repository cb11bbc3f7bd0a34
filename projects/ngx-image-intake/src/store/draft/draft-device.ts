import { InjectionToken } from '@angular/core';
import type { DraftRecord } from './draft-format';

/** A place for drafts and their files. Any call can reject, or never answer. */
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
  /** Lets go of the connection. The next call makes a new one. */
  close(): void;
}

/** What drafts need of the browser. */
export interface DraftDevice {
  /** `wiped` is called when all drafts are deleted, from this page or another. */
  openStorage(wiped: () => void): DraftStorage;
  /**
   * Takes a lock that all tabs share, and gives the way to let go of it. If another holds it, this gives nothing: at
   * once, or with `until` when that aborts.
   */
  lock(name: string, until?: AbortSignal): Promise<(() => void) | undefined>;
}

/** `/testing` provides one where there is no IndexedDB. */
export const DRAFT_DEVICE = /* @__PURE__ */ new InjectionToken<DraftDevice>('DraftDevice');
