import { runInInjectionContext, type ViewContainerRef } from '@angular/core';
import { openModal } from '../modal/open-modal';
import { injectTexts } from '../texts/inject-texts';
import { ImageViewer } from './image-viewer';
import type { ViewerPicture, ViewerRequest } from './viewer-picture';
import { VIEWER_ENGLISH } from './viewer-texts';

export type { ViewerPicture, ViewerRequest };

/** Shows pictures one at a time, over the whole screen. Ends when the user, an abort or the end of `place` closes it. */
export async function openViewer(
  request: ViewerRequest,
  place: ViewContainerRef,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted || !request.pictures().length) return;
  const texts = runInInjectionContext(place.injector, injectTexts);
  const label = (): string => texts().viewTitle ?? VIEWER_ENGLISH.viewTitle;
  await openModal(ImageViewer, { data: request, label, wholeScreen: true }, place, signal);
}
