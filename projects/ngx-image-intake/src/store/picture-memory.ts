import { Injectable } from '@angular/core';
import {
  ɵisLocal as isLocal,
  ɵsettledPictures as settledPictures,
  type ɵLocalFiles as LocalFiles,
  type ɵPicturesState as PicturesState,
} from 'ngx-image-intake/core';

/**
 * Knows where a file came from, for as long as the app holds the file. So a field that is given it later,
 * as when a tab is shown again, edits from the original and sends only what is missing.
 */
@Injectable({ providedIn: 'root' })
export class PictureMemory {
  private readonly known = new WeakMap<Blob, { picture: LocalFiles; sentWith: unknown }>();

  /** The server's answers are kept only if `sentWith` names the transport that got them. */
  remember(state: PicturesState, sentWith?: unknown): void {
    for (const picture of settledPictures(state).filter(isLocal)) {
      this.known.set(picture.parts[0].file, { picture, sentWith });
    }
  }

  recall(file: Blob, transport: unknown): LocalFiles | undefined {
    const { picture, sentWith } = this.known.get(file) ?? {};
    if (!picture) return undefined;
    const isSent = !!transport && sentWith === transport;
    const parts = picture.parts.map((part) => ({
      ...part,
      checkpoint: undefined,
      answer: isSent ? part.answer : undefined,
    }));
    return { ...picture, parts };
  }
}
