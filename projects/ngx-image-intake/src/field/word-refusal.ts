import type { FileRefusal } from 'ngx-image-intake/core';
import type { IntakeTexts } from '../texts/texts';
import { wordViolations } from '../texts/word-violations';

export function wordRefusal(texts: IntakeTexts, { error, violations }: FileRefusal): string {
  return wordViolations(texts, violations) || texts.error(error);
}
