import { signal } from '@angular/core';
import type { IntakeLocale } from 'ngx-image-intake/locales';

/** The language of the examples. Without one, they have the library's own English. */
export const locale = signal<IntakeLocale | undefined>(undefined);

/** The key under which the browser keeps the chosen language. */
export const LANGUAGE = 'demo-language';
