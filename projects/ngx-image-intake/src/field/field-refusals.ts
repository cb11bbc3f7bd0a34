import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { FileRefusal } from 'ngx-image-intake/core';
import { injectTexts } from '../texts/inject-texts';
import { wordViolations } from '../texts/word-violations';

const MOST_SHOWN = 5;

/** Says why files were not taken. */
@Component({
  selector: 'intake-field-refusals',
  template: `
    @for (line of lines(); track $index) {
      <p>
        <bdi>{{ line.name }}</bdi>&ngsp;<bdi>{{ line.text }}</bdi>
      </p>
    }
  `,
  styles: `
    p {
      margin: 8px 0 0;
      color: var(--_error);
      font-size: 0.875em;
      overflow-wrap: anywhere;
    }
    bdi:first-child {
      display: block;
      width: fit-content;
      font-weight: 600;
    }
  `,
  host: { role: 'alert' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldRefusals {
  readonly refusals = input.required<FileRefusal[]>();

  private readonly texts = injectTexts();
  protected readonly lines = computed(() => {
    const [texts, all] = [this.texts(), this.refusals()];
    const lines = all.slice(0, MOST_SHOWN).map(({ file, error, violations }) => ({
      name: file?.name,
      text: wordViolations(texts, violations) || texts.error(error),
    }));
    const more = all.length - lines.length;
    return more ? [...lines, { name: '', text: texts.moreRefused(more) }] : lines;
  });
}
