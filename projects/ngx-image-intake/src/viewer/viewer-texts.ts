import type { ViewerTexts } from '../texts/editor-texts';

export const VIEWER_ENGLISH: Required<ViewerTexts> = {
  viewTitle: 'Picture viewer',
  close: 'Close',
  previous: 'Previous picture',
  next: 'Next picture',
  download: 'Download',
  retry: 'Try again',
  loading: 'Loading the picture',
  position: (position, count) => `${position} of ${count}`,
};
