import { Directive, computed, input } from '@angular/core';
import type { FileRefusal } from 'ngx-image-intake/core';
import { injectTexts } from '../texts/inject-texts';
import { wordRefusal } from './word-refusal';

const MOST_SHOWN = 5;

/** Words why files were not taken. The field draws the lines: a component would load the theme a second time. */
@Directive({ selector: 'intake-field-refusals', exportAs: 'intakeFieldRefusals', host: { role: 'alert' } })
export class FieldRefusals {
  readonly refusals = input.required<readonly FileRefusal[]>();

  private readonly texts = injectTexts();
  readonly lines = computed(() => {
    const [texts, all] = [this.texts(), this.refusals()];
    const lines = all.slice(0, MOST_SHOWN).map((refusal) => ({
      name: refusal.file?.name,
      text: wordRefusal(texts, refusal),
    }));
    const more = all.length - lines.length;
    return more ? [...lines, { name: '', text: texts.moreRefused(more) }] : lines;
  });
}
