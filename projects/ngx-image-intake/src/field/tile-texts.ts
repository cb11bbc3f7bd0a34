import { computed, inject, type Signal } from '@angular/core';
import { ɵformatSizes as formatSizes } from 'ngx-image-intake/core';
import { INTAKE_CONFIG, textsOf } from '../config/config';
import { SUMMARY_ENGLISH } from '../store/summary';
import type { GalleryTexts } from '../texts/gallery-texts';
import { injectTexts } from '../texts/inject-texts';
import type { FieldTexts, IntakeTexts } from '../texts/texts';

type OwnTexts = Required<
  GalleryTexts &
    Pick<
      IntakeTexts,
      'close' | 'download' | 'draftOffer' | 'restoreDraft' | 'discardDraft' | 'draftUnavailable'
    >
>;

export type TileTexts = FieldTexts & OwnTexts;

const TILE_ENGLISH: Omit<OwnTexts, keyof typeof SUMMARY_ENGLISH> = {
  retryAll: 'Retry all',
  moreActions: 'More actions',
  chooseAnother: 'Choose another file.',
  fileSize: (bytes) => formatSizes(bytes, bytes)[0],
  close: 'Close',
  download: 'Download',
  draftOffer: (count) => `Unsaved pictures from earlier: ${count}`,
  restoreDraft: 'Restore',
  discardDraft: 'Discard',
  draftUnavailable: 'This device cannot keep your pictures. Stay on this page until they are saved.',
};

/** The field's texts, and those that only a field with pictures or refusals shows. */
export function injectTileTexts(): Signal<TileTexts> {
  const config = inject(INTAKE_CONFIG);
  const texts = injectTexts();
  return computed(() => {
    const { error, violation } = textsOf(config) ?? {};
    // An app that words the reasons itself gets no English after them.
    const chooseAnother = error || violation ? '' : TILE_ENGLISH.chooseAnother;
    return { ...SUMMARY_ENGLISH, ...TILE_ENGLISH, chooseAnother, ...texts() };
  });
}

/** A sentence as a label or a placeholder, which has no full stop. */
export function asLabel(sentence: string): string {
  return sentence.replace(/\p{STerm}$/u, '');
}
