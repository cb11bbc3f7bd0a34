import { NgZone, runInInjectionContext } from '@angular/core';
import { ɵopenModal as openModal, type PictureSourceContext } from 'ngx-image-intake';
import { ɵmakeFile as makeFile } from 'ngx-image-intake/core';
import { CameraDialog } from './camera-dialog';
import type { Facing } from './camera-session';
import { injectCameraTexts } from './camera-texts';

/** The local time, so that the photos of one form differ in name and sort in order. */
function photoName(now: Date, type: string): string {
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const stamp = local.toISOString().slice(0, 19).replace(/[T:]/g, '-');
  return `photo-${stamp}.${type === 'image/png' ? 'png' : 'jpg'}`;
}

export async function openCamera(
  facing: Facing,
  { viewContainer, signal }: PictureSourceContext,
): Promise<File | null> {
  // The field may have gone while this code loaded.
  if (signal.aborted) return null;
  const texts = runInInjectionContext(viewContainer.injector, injectCameraTexts);
  const options = { data: facing, label: () => texts().cameraTitle };
  const photo = await viewContainer.injector
    .get(NgZone)
    .run(() => openModal<Facing, Blob>(CameraDialog, options, viewContainer, signal));
  return photo ? makeFile([photo], photoName(new Date(), photo.type), { type: photo.type }) : null;
}
