import { computed, inject, type Signal } from '@angular/core';
import { INTAKE_CONFIG } from '../config/config';
import { ENGLISH, type FieldTexts } from './texts';

export function injectTexts(): Signal<FieldTexts> {
  const { texts } = inject(INTAKE_CONFIG);
  return computed(() => ({ ...ENGLISH, ...(typeof texts === 'function' ? texts() : texts) }));
}
