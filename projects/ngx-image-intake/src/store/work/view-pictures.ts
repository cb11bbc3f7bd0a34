import { runInInjectionContext } from '@angular/core';
import { injectTexts } from '../../texts/inject-texts';
import { openViewer } from '../../viewer/open-viewer';
import type { ViewerPicture } from '../../viewer/viewer-picture';
import { nameOf } from '../field-picture';
import { settledOf, type Picture } from '../state/picture';
import type { LoadStored } from './app-callbacks';
import { withPlace, type DialogHost } from './dialog-place';
import { fetchStored } from './fetch-stored';

export interface ViewerHost extends DialogHost {
  loadStored(): LoadStored | null | undefined;
}

/** Opens the full view on one picture. It shows those that are in the value. `list` is a signal. */
export async function viewPictures(
  list: () => readonly Picture[],
  id: number,
  host: ViewerHost,
  signal: AbortSignal,
): Promise<void> {
  const texts = runInInjectionContext(host.injector, injectTexts);
  const pictures = (): ViewerPicture[] =>
    list().flatMap((picture): ViewerPicture[] => {
      const settled = settledOf(picture);
      if (!settled) return [];
      const name = nameOf(picture) || texts().picture;
      const load = async (signal: AbortSignal): Promise<Blob | string> =>
        settled.state === 'stored'
          ? fetchStored(settled.url, host.loadStored(), signal, name)
          : settled.parts[0].file;
      return [{ id: picture.id, name, caption: settled.caption, load }];
    });
  const index = pictures().findIndex((picture) => picture.id === id);
  if (index >= 0) await withPlace(host, (place) => openViewer({ pictures, index }, place, signal));
}
