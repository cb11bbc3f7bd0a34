import { ɵasFile as asFile, type FileRefusal, type PickResult } from 'ngx-image-intake/core';
import type { FieldPicture } from '../store/field-picture';
import type { PictureStore } from '../store/picture-store';

/** A picture of the text that has a local address. */
export interface Placeholder {
  src: string;
  file?: File;
  picture?: FieldPicture;
  /** Where it is stored. */
  url?: string;
  /** Whether the store has refused or dropped it, so that it never will be stored. */
  isLost: boolean;
  refusal?: FileRefusal;
}

interface Entry {
  /** While its file is being read from its address. */
  reading?: AbortController;
  key?: number;
  refusal?: FileRefusal;
}

type Store = Pick<PictureStore, 'add' | 'remove' | 'pictures' | 'refusals'>;

/**
 * Keeps a store's pictures in step with the placeholders of a text. The text keeps a placeholder's address for good, so
 * an upload never edits it, and the editor's own positions and history do the rest.
 */
export class Placeholders {
  /** By address. A deleted one stays here, because Undo can bring it back. */
  private readonly files = new Map<string, File>();
  private readonly ownUrls: string[] = [];
  private readonly inText = new Map<string, Entry>();

  constructor(
    private readonly store: Store,
    private readonly readFile: (src: string, signal: AbortSignal) => Promise<PickResult>,
    private readonly onRead: () => void,
  ) {}

  create(blob: Blob): string {
    const file = asFile(blob, 'image');
    const src = URL.createObjectURL(file);
    this.ownUrls.push(src);
    this.files.set(src, file);
    return src;
  }

  /** Uploads what has come into the text, and cancels what has left it. */
  follow(sources: ReadonlySet<string>): void {
    this.noteRefusals();
    for (const [src, { reading, key }] of this.inText) {
      if (sources.has(src)) continue;
      this.inText.delete(src);
      reading?.abort();
      if (key !== undefined) this.store.remove(key);
    }
    for (const src of sources) {
      if (this.inText.has(src)) continue;
      const entry: Entry = {};
      this.inText.set(src, entry);
      if (this.files.has(src)) this.add(src, entry);
      else void this.read(src, entry);
    }
  }

  list(): Placeholder[] {
    this.noteRefusals();
    const pictures = this.store.pictures();
    return Array.from(this.inText, ([src, { reading, key, refusal }]) => {
      const picture = pictures.find((candidate) => candidate.key === key);
      const url =
        picture?.status === 'stored' && typeof picture.value === 'string' ? picture.value : undefined;
      return { src, file: this.files.get(src), picture, url, isLost: !reading && !picture, refusal };
    });
  }

  dispose(): void {
    for (const { reading } of this.inText.values()) reading?.abort();
    for (const url of this.ownUrls) URL.revokeObjectURL(url);
    this.files.clear();
  }

  private add(src: string, entry: Entry): void {
    this.noteRefusals();
    [entry.key] = this.store.add(this.files.get(src));
  }

  private async read(src: string, entry: Entry): Promise<void> {
    const { signal } = (entry.reading = new AbortController());
    // Only an abort rejects.
    const result = await this.readFile(src, signal).catch(() => undefined);
    if (!result || signal.aborted) return;
    entry.reading = undefined;
    [entry.refusal] = result.refused;
    if (result.files.length) {
      this.files.set(src, result.files[0]);
      this.add(src, entry);
    }
    this.onRead();
  }

  /** The user may dismiss the store's refusals, but a placeholder needs its own for as long as it is in the text. */
  private noteRefusals(): void {
    const [refusals, pictures] = [this.store.refusals(), this.store.pictures()];
    for (const [src, entry] of this.inText) {
      const file = this.files.get(src);
      if (!file || pictures.some(({ key }) => key === entry.key)) continue;
      entry.refusal ??= refusals.find((refusal) => refusal.file === file);
    }
  }
}
