import type { SummaryTexts } from '../texts/gallery-texts';
import type { PicturesState } from './state/state';
import { settledOf, type Picture } from './state/picture';

export const SUMMARY_ENGLISH: Required<SummaryTexts> = {
  uploadedCount: (done, total) => `${done} of ${total} uploaded`,
  preparedCount: (done, total) => `${done} of ${total} ready`,
  failedCount: (count) => `${count} failed`,
  offline: 'You are offline.',
  offlineNext: 'Uploads will go on when you are back online.',
};

export function isUploading(picture: Picture): boolean {
  return settledOf(picture)?.state === 'uploading';
}

/** One line on the pictures that the user has added or edited. It is empty when there is nothing to say. */
export function summarize(
  { pictures, settings }: PicturesState,
  isOffline: boolean,
  texts: Required<SummaryTexts>,
): string {
  if (isOffline && pictures.some(isUploading))
    return `${texts.offline} ${texts.offlineNext}`.replace('。 ', '。');
  const count = (...states: Picture['state'][]): number =>
    pictures.filter(({ state }) => states.includes(state)).length;
  const total = pictures.length - count('stored');
  const done = settings.transport ? count('uploaded') : count('uploaded', 'ready');
  if (!total || (!settings.transport && done === total)) return '';
  const progress = texts[settings.transport ? 'uploadedCount' : 'preparedCount'](done, total);
  const failed = count('uploadFailed', 'stalled', 'invalid');
  return failed ? `${progress} · ${texts.failedCount(failed)}` : progress;
}
