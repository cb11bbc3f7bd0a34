import { computed, inject, type Signal } from '@angular/core';
import { INTAKE_CONFIG, textsOf } from '../config/config';
import { ENGLISH, type FieldTexts } from './texts';

export function injectTexts(): Signal<FieldTexts> {
  const config = inject(INTAKE_CONFIG);
  return computed(() => ({ ...ENGLISH, ...textsOf(config) }));
}
