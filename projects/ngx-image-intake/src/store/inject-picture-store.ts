import { isPlatformBrowser } from '@angular/common';
import { DestroyRef, Injector, NgZone, PLATFORM_ID, inject } from '@angular/core';
import { ɵWorkRunner as WorkRunner, ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';
import { FieldStore } from './field-store';
import type { PictureStore, PictureStoreOptions } from './picture-store';

const DAY = 86_400_000;
const loadDrafts = /* @__PURE__ */ loadOnNeed(() => import('./draft/open-draft'), 'openDraft');

/** Makes a store for a field's `[store]`. It lives as long as the component, route or service that calls this. */
export function injectPictureStore<T = unknown, R = unknown>(
  options: PictureStoreOptions = {},
): PictureStore<T, R> {
  const store = new FieldStore(inject(Injector));
  store.start(WorkRunner);
  inject(DestroyRef).onDestroy(() => store.close());
  const { draft: name, draftLifetime } = options;
  if (name && isPlatformBrowser(inject(PLATFORM_ID))) {
    inject(NgZone).runOutsideAngular(() =>
      store.useDraft(loadDrafts().then((openDraft) => openDraft(store, name, draftLifetime ?? DAY))),
    );
  }
  return store as PictureStore as PictureStore<T, R>;
}
