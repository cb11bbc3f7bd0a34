import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { Example } from './example';
import { Avatar } from './examples/avatar';
import { Claim } from './examples/claim';
import { Composer } from './examples/composer';
import { Cover } from './examples/cover';
import { Gallery } from './examples/gallery';
import { Hero } from './examples/hero';
import { Listing } from './examples/listing';
import { Parts } from './examples/parts';
import { Product } from './examples/product';
import { LANGUAGE, locale } from './language';
import { LanguageSwitch } from './language-switch';
import { Server } from './server';
import { LINES, TRANSPORT_KINDS } from './transports';

@Component({
  selector: 'app-root',
  imports: [
    Avatar,
    Claim,
    Composer,
    Cover,
    DecimalPipe,
    Example,
    FormsModule,
    Gallery,
    Hero,
    LanguageSwitch,
    Listing,
    Parts,
    Product,
  ],
  templateUrl: './app.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly server = inject(Server);
  protected readonly kinds = TRANSPORT_KINDS;
  protected readonly lines = LINES;
  protected readonly hasChosenLanguage = !!localStorage.getItem(LANGUAGE);
  protected readonly lang = computed(() => locale()?.language.tag ?? 'en');
  protected readonly dir = computed(() => locale()?.language.direction ?? 'ltr');
  private readonly only = new URLSearchParams(location.search).get('example');

  /** The manual embeds one example at a time, as `?example=avatar`. */
  protected shows(example: string): boolean {
    return !this.only || this.only === example;
  }
}
