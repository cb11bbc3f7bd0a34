import { runInInjectionContext } from '@angular/core';
import { injectTexts } from '../../texts/inject-texts';
import { downloadPicture } from '../../viewer/download-picture';
import { openViewer } from '../../viewer/open-viewer';
import type { ViewerPicture } from '../../viewer/viewer-picture';
import { nameOf } from '../field-picture';
import { isDocument } from '../state/documents';
import { settledOf } from '../state/picture';
import type { StoreSignals } from '../store-signals';
import type { LoadStored } from './app-callbacks';
import { withPlace, type DialogHost } from './dialog-place';
import { fetchStored } from './fetch-stored';

export interface ViewerHost extends DialogHost {
  loadStored(): LoadStored | null | undefined;
}

/** Opens the full view on one picture. It shows those that are in the value. A document is downloaded instead. */
export async function viewPictures(
  { list, settings }: Pick<StoreSignals, 'list' | 'settings'>,
  id: number,
  host: ViewerHost,
  signal: AbortSignal,
): Promise<void> {
  const texts = runInInjectionContext(host.injector, injectTexts);
  const describe = (kind: 'pictures' | 'documents'): ViewerPicture[] =>
    list().flatMap((picture): ViewerPicture[] => {
      const settled = settledOf(picture);
      if (!settled || isDocument(picture, settings()) !== (kind === 'documents')) return [];
      const name = nameOf(picture) || texts().picture;
      const load = async (signal: AbortSignal): Promise<Blob | string> =>
        settled.state === 'stored'
          ? fetchStored(settled.url, host.loadStored(), signal, name)
          : settled.parts[0].file;
      return [{ id: picture.id, name, caption: settled.caption, load }];
    });
  const asked = describe('documents').find((one) => one.id === id);
  // A download goes on when another picture is asked for.
  if (asked) return downloadPicture(await asked.load(new AbortController().signal), asked.name);
  const pictures = (): ViewerPicture[] => describe('pictures');
  const index = pictures().findIndex((picture) => picture.id === id);
  if (index >= 0) await withPlace(host, (place) => openViewer({ pictures, index }, place, signal));
}
