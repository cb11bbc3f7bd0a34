import { ChangeDetectionStrategy, Component } from '@angular/core';
import * as locales from 'ngx-image-intake/locales';
import { LANGUAGE, locale } from './language';

/** Offers every pack, and so is loaded apart from the page. An app imports only the packs that it needs. */
@Component({
  selector: 'app-language-switch',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label for="language">Language</label>
    <select #select id="language" (change)="choose(select.value)">
      @for (pack of packs; track pack) {
        @let language = pack.language;
        <option [value]="language.tag" [lang]="language.tag" [selected]="language.tag === tag">
          {{ language.name }}
        </option>
      }
    </select>
  `,
})
export class LanguageSwitch {
  protected readonly tag = localStorage.getItem(LANGUAGE) ?? 'en';
  protected readonly packs = Object.values(locales)
    .filter((value) => typeof value === 'object')
    .sort((one, other) => one.language.name.localeCompare(other.language.name, 'en'));

  constructor() {
    if (this.tag !== 'en') this.choose(this.tag);
  }

  protected choose(tag: string): void {
    localStorage.setItem(LANGUAGE, tag);
    locale.set(this.packs.find(({ language }) => language.tag === tag));
  }
}
