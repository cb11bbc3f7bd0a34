import type { RuleViolation } from 'ngx-image-intake/core';
import type { IntakeTexts } from './texts';

/** The broken rules as one text. Each English message opens with the picture's size, which is said only once. */
export function wordViolations(texts: IntakeTexts, violations: RuleViolation[]): string {
  let said = 0;
  return violations
    .map((one) => texts.violation(one))
    .join(' ')
    .replace(/This picture is \d+ × \d+\. /g, (size) => (said++ ? '' : size));
}
