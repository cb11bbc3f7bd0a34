import type { DraftStorage } from './draft-device';
import type { EncodedDraft } from './encode-draft';
import { fileNeeds } from './file-needs';

/** Enough to hide the storage's delay, and few enough for a browser that needs each file's bytes in memory. */
const FILES_AT_ONCE = 10;

/**
 * Brings the storage in line with the latest draft. The record goes first, so that a page that
 * is killed halfway has kept every file so far, and can name the rest. A failure never deletes what was saved.
 */
export class DraftWriter {
  /** Gives the draft to write next, or null to delete it. Of those that come during a write, only the last counts. */
  private due?: () => EncodedDraft | null;
  /** The draft whose record the storage has. */
  private written: EncodedDraft | null = null;
  private recordFailed = false;
  /** The files that found no room, or gave theirs up. */
  private readonly refused = new Set<string>();
  private running?: Promise<void>;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly storage: DraftStorage,
    private readonly name: string,
    /** The ids of the files that the storage has. */
    private readonly stored: Set<string>,
    private readonly ended: () => void,
  ) {}

  get isWriting(): boolean {
    return !!this.running;
  }

  /** Whether the storage lacks any of the latest draft. */
  get hasFailed(): boolean {
    return this.recordFailed || !!this.written?.record.files.some((id) => this.refused.has(id));
  }

  write(draft: () => EncodedDraft | null): void {
    this.due = draft;
    this.running ??= this.run();
  }

  /** Writes no more of what it has been given. */
  stop(): void {
    [this.due, this.written] = [undefined, null];
  }

  /** Resolves when an upload may go on: a reload would lose no picture and no checkpoint, or nothing more can be written. */
  resumable(): Promise<void> {
    return this.running ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve();
  }

  idle(): Promise<void> {
    return this.running ?? Promise.resolve();
  }

  /** The record and the files take turns, so that a stream of changes keeps no file from being written. */
  private async run(): Promise<void> {
    await Promise.resolve();
    /** The uploads whose checkpoints are in the record. */
    const recorded: (() => void)[] = [];
    do {
      recorded.push(...this.waiting.splice(0));
      if (this.due) await this.writeRecord();
      await this.writeFiles(this.filesDue().urgent);
      const { urgent, spare } = this.filesDue();
      if (urgent.length) continue;
      for (const goOn of recorded.splice(0)) goOn();
      if (!this.due) await this.writeFiles(spare);
      if (!this.due && !this.filesDue().spare.length) await this.deleteFiles([]);
    } while (this.due || Object.values(this.filesDue()).some((ids) => ids.length));
    this.running = undefined;
    for (const goOn of [...recorded, ...this.waiting.splice(0)]) goOn();
    this.ended();
  }

  private filesDue(): { urgent: string[]; spare: string[] } {
    const { written, stored, refused } = this;
    if (!written) return { urgent: [], spare: [] };
    const { sending, missing, spare } = fileNeeds(written.record, stored);
    const next = (ids: string[]): string[] =>
      [...new Set(ids)].filter((id) => !stored.has(id) && !refused.has(id)).slice(0, FILES_AT_ONCE);
    return { urgent: next([...missing, ...sending]), spare: next(spare) };
  }

  private async writeRecord(): Promise<void> {
    const { storage, name, due } = this;
    this.due = undefined;
    this.recordFailed = !(await this.attempt(true, async () => {
      const draft = due?.() ?? null;
      await (draft ? storage.write(name, draft.record) : storage.remove(name));
      this.written = draft;
      if (!draft) this.stored.clear();
      // What a picture cannot do without gets another try with each change.
      for (const id of draft ? fileNeeds(draft.record, this.stored).missing : []) this.refused.delete(id);
    }));
  }

  /** Those that fail together get another try each, in their order, so that the first ones get what room there is. */
  private async writeFiles(ids: string[]): Promise<void> {
    if (!this.written || !ids.length) return;
    const { record, files } = this.written;
    const { missing } = fileNeeds(record, this.stored);
    const write = async (id: string): Promise<void> => {
      await this.storage.writeFile(this.name, id, files.get(id) as Blob);
      this.stored.add(id);
    };
    await Promise.allSettled(ids.map(write));
    for (const id of ids.filter((one) => !this.stored.has(one))) {
      if (!this.written) return;
      if (!(await this.attempt(missing.includes(id), () => write(id)))) this.refused.add(id);
    }
  }

  /** Tries a write again without the files that the draft no longer names, and then without those that it can spare. */
  private async attempt(isNeeded: boolean, write: () => Promise<void>): Promise<boolean> {
    let isFull = false;
    const succeeds = (): Promise<boolean> =>
      write().then(
        () => true,
        (error: Error | null) => {
          isFull = error?.name === 'QuotaExceededError';
          return false;
        },
      );
    if (await succeeds()) return true;
    await this.deleteFiles([]);
    if (await succeeds()) return true;
    if (!isFull || !isNeeded || !this.written) return false;
    await this.deleteFiles(fileNeeds(this.written.record, this.stored).spare);
    return succeeds();
  }

  /** Deletes these files, and those that the record does not name. */
  private async deleteFiles(spare: readonly string[]): Promise<void> {
    const { written, stored } = this;
    const gone = [...stored].filter((id) => !written?.files.has(id) || spare.includes(id));
    if (!written || !gone.length) return;
    try {
      await this.storage.keepFiles(
        this.name,
        [...stored].filter((id) => !gone.includes(id)),
      );
    } catch {
      return;
    }
    for (const id of gone) stored.delete(id);
    for (const id of spare) this.refused.add(id);
  }
}
