import type { ViewContainerRef } from '@angular/core';
import { ɵsettledOf as settledOf, type ɵPicture as Picture } from 'ngx-image-intake/core';
import { openViewer } from '../viewer/open-viewer';
import type { ViewerPicture } from '../viewer/viewer-picture';
import type { LoadStored } from './app-callbacks';
import { fetchStored } from './fetch-stored';

export interface ViewedField {
  pictures(): readonly Picture[];
  nameOf(picture: Picture): string;
  loadStored(): LoadStored | null | undefined;
}

/** Opens the full view on one picture. It shows those that are in the value. */
export function viewPictures(
  field: ViewedField,
  id: number,
  place: ViewContainerRef,
  signal: AbortSignal,
): Promise<void> {
  const pictures = (): ViewerPicture[] =>
    field.pictures().flatMap((picture): ViewerPicture[] => {
      const settled = settledOf(picture);
      if (!settled) return [];
      const name = field.nameOf(picture);
      const load = async (signal: AbortSignal): Promise<Blob | string> =>
        settled.state === 'stored'
          ? fetchStored(settled.url, field.loadStored(), signal, name)
          : settled.parts[0].file;
      return [{ id: picture.id, name, caption: settled.caption, load }];
    });
  const index = pictures().findIndex((picture) => picture.id === id);
  return index < 0 ? Promise.resolve() : openViewer({ pictures, index }, place, signal);
}
