import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { FileRefusal } from 'ngx-image-intake/core';
import { injectTexts } from '../texts/inject-texts';
import { wordRefusal } from './word-refusal';

const MOST_SHOWN = 5;

/** Says why files were not taken. */
@Component({
  selector: 'intake-field-refusals',
  template: `
    @for (line of lines(); track $index) {
      <p class="intake-error">
        <bdi>{{ line.name }}</bdi>&ngsp;<bdi>{{ line.text }}</bdi>
      </p>
    }
  `,
  styleUrls: ['../theme/theme.scss', './field-refusals.scss'],
  host: { role: 'alert', class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldRefusals {
  readonly refusals = input.required<readonly FileRefusal[]>();

  private readonly texts = injectTexts();
  protected readonly lines = computed(() => {
    const [texts, all] = [this.texts(), this.refusals()];
    const lines = all.slice(0, MOST_SHOWN).map((refusal) => ({
      name: refusal.file?.name,
      text: wordRefusal(texts, refusal),
    }));
    const more = all.length - lines.length;
    return more ? [...lines, { name: '', text: texts.moreRefused(more) }] : lines;
  });
}
