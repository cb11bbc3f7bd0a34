import type { RuleViolation } from 'ngx-image-intake/core';
import type { IntakeTexts } from './texts';

/** The broken rules as one text. Several may open with the picture's size, which is said only once. */
export function wordViolations(texts: IntakeTexts, violations: RuleViolation[]): string {
  const said = new Set<string>();
  const word = (violation: RuleViolation): string => {
    const text = texts.violation(violation);
    const { width, height } = violation.params ?? {};
    const opening = width && texts.pictureSize?.(Number(width), Number(height));
    if (!opening || !text.startsWith(opening)) return text;
    if (said.has(opening)) return text.slice(opening.length).trimStart();
    said.add(opening);
    return text;
  };
  // Chinese and Japanese leave no space after a full stop.
  return violations.map(word).join(' ').replaceAll('。 ', '。');
}
