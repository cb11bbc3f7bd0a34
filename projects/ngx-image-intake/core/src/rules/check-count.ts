import { checkBounds } from './check-bounds';
import type { ImageRules, RuleViolation } from './image-rules';

/** Checks a number of files against `minFiles` and `maxFiles`. */
export function checkCount(count: number, rules: ImageRules): RuleViolation[] {
  return checkBounds(
    rules,
    'Files',
    count,
    (bound, limit) => `Choose ${bound} ${limit} ${limit === 1 ? 'file' : 'files'}.`,
  );
}
