import { computed, inject, type Signal } from '@angular/core';
import { INTAKE_CONFIG } from '../config/config';
import { ENGLISH, type IntakeTexts } from './texts';

export function injectTexts(): Signal<IntakeTexts> {
  const { texts } = inject(INTAKE_CONFIG);
  return computed(() => ({ ...ENGLISH, ...(typeof texts === 'function' ? texts() : texts) }));
}
