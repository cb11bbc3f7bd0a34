import { Injectable } from '@angular/core';
import type { ImageSource } from 'ngx-image-intake/core';
import { settledPictures } from './state/derive';
import { isLocal, type LocalFiles } from './state/picture';
import type { PicturesState } from './state/state';
import { keyOf } from './state/value-items';

/**
 * What a bare value cannot say, for a control that is made anew, as an `ngModel`'s is with each field. With it, an
 * edit starts from the original, and only what the server lacks is sent.
 */
@Injectable({ providedIn: 'root' })
export class FileHistory {
  /** For as long as the app holds the file. */
  private readonly files = new WeakMap<Blob, { picture: LocalFiles; sentWith: unknown }>();
  /** The URLs that a page has shown, with the picture that was uploaded over one since: the cache has the old one. */
  private readonly urls = new Map<string, LocalFiles | undefined>();

  /** Call when a store may have been shown, and when it may have uploaded. */
  noteUrls(state: PicturesState): void {
    for (const picture of settledPictures(state)) {
      if (picture.state === 'stored' && !this.urls.has(picture.url)) this.urls.set(picture.url, undefined);
      const url = picture.state === 'uploaded' && keyOf(picture, state.settings);
      if (url && this.urls.has(url)) this.urls.set(url, picture as LocalFiles);
    }
  }

  /** The server's answers are kept only if `sentWith` names the transport that got them. */
  noteFiles(state: PicturesState, sentWith?: unknown): void {
    for (const picture of settledPictures(state).filter(isLocal)) {
      this.files.set(picture.parts[0].file, { picture, sentWith });
    }
  }

  recall(source: ImageSource, transport: unknown): LocalFiles | undefined {
    if (typeof source === 'string') return this.urls.get(source);
    const { picture, sentWith } = this.files.get(source) ?? {};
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
