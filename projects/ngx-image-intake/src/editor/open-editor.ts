import { runInInjectionContext, type ViewContainerRef } from '@angular/core';
import type { MarkedEdit } from 'ngx-image-intake/core';
import { openModal } from '../modal/open-modal';
import { injectTexts } from '../texts/inject-texts';
import type { EditorRequest } from './editor-request';
import { ImageEditor } from './image-editor';

export type { EditorRequest };

/** Lets the user edit a picture in a modal at `place`. Gives nothing after a cancel, an abort or the end of `place`. */
export async function openEditor(
  request: EditorRequest,
  place: ViewContainerRef,
  signal: AbortSignal,
): Promise<MarkedEdit | undefined> {
  if (signal.aborted) return undefined;
  const texts = runInInjectionContext(place.injector, injectTexts);
  const options = { data: request, label: () => texts().editTitle };
  return openModal<EditorRequest, MarkedEdit>(ImageEditor, options, place, signal);
}
