import { computed, signal, untracked } from '@angular/core';
import type { ImageSource } from 'ngx-image-intake/core';
import { sameContent } from '../config/settings';
import { describePicture, type FieldPicture, type PictureFacts } from './field-picture';
import { Previews, previewSource } from './previews';
import { overallProgress, progressOf, type ProgressByFile } from './progress';
import { errorsOf, valueOf } from './state/derive';
import { isDocument } from './state/documents';
import { offeredPictures } from './state/drafts';
import { settledOf, type Picture } from './state/picture';
import { initialState, sameItems, type PicturesState } from './state/state';
import type { FileProgress } from './work/picture-tools';

/** A store's state as signals. Each changes only when what it shows does, so new settings alone redraw nothing. */
export class StoreSignals {
  readonly state = signal(initialState());
  readonly progressByFile = signal<ProgressByFile>(new Map());
  /** Whether the app's model waits for a field to give it the value. */
  readonly modelLags = signal(false);
  /** Whether the device cannot keep the draft. */
  readonly draftFails = signal(false);
  // Not computed: while nothing reads it, a computed would keep the files from before a reset.
  readonly pictures = signal<readonly FieldPicture[]>([], { equal: sameItems });

  readonly settings = computed(() => this.state().settings);
  readonly list = computed(() => this.state().pictures);
  readonly refusals = computed(() => this.state().refusals, { equal: sameItems });
  readonly errors = computed(() => errorsOf(this.state()), { equal: sameContent });
  readonly value = computed(() => valueOf(this.state()), { equal: sameValue });
  readonly progress = computed(() => overallProgress(this.state(), this.progressByFile()));
  readonly busy = computed(() => this.has('preparing', 'uploading', 'removing'));
  readonly unfinished = computed(() => this.busy() || this.has('failed') || this.modelLags());
  readonly offered = computed(() => offeredPictures(this.state()).length);

  readonly previews = new Previews((source) => this.describe(source));
  private readonly described = new WeakMap<Picture, { facts: PictureFacts; description: FieldPicture }>();

  show(state: PicturesState): void {
    const before = untracked(this.state);
    this.state.set(state);
    this.previews.keep(state.presence === 'paused' ? [] : state.pictures);
    const isAsBefore = state.pictures === before.pictures && state.removals === before.removals;
    if (!isAsBefore || state.settings.documents !== before.settings.documents) this.describe();
  }

  showProgress(file: File, progress: FileProgress | null): void {
    this.progressByFile.update((before) => {
      const after = new Map(before);
      if (progress) after.set(file, progress);
      else after.delete(file);
      return after;
    });
    this.describe();
  }

  /** A picture keeps its description until there is news of it, such as that its preview has `loaded`. */
  private describe(loaded?: ImageSource): void {
    const { pictures, removals, settings } = untracked(this.state);
    const descriptions = pictures.map((picture) => {
      const settled = settledOf(picture);
      const isUploading = settled?.state === 'uploading';
      const facts: PictureFacts = {
        isRemoving: removals.includes(picture.id),
        isDocument: isDocument(picture, settings),
        progress: isUploading ? progressOf(settled.parts, untracked(this.progressByFile)).share : null,
        previewError: this.previews.errorOf(picture),
      };
      const known = loaded && loaded === previewSource(picture) ? undefined : this.described.get(picture);
      if (known && sameItems(Object.values(known.facts), Object.values(facts))) return known.description;
      const preview = (): string | null => this.previews.urlOf(picture, untracked(this.settings).loadStored);
      const description = describePicture(picture, facts, preview);
      this.described.set(picture, { facts, description });
      return description;
    });
    this.pictures.set(descriptions);
  }

  private has(...statuses: FieldPicture['status'][]): boolean {
    return this.pictures().some(({ status }) => statuses.includes(status));
  }
}

function sameValue(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? sameItems(a, b) : a === b;
}
