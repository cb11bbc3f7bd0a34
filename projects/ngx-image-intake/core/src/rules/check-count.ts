import { checkBounds } from './check-bounds';
import type { ImageRules, RuleViolation } from './image-rules';
import type { WithNulls } from './with-nulls';

/** Checks a number of files against `minFiles` and `maxFiles`. */
export function checkCount(count: number, rules: WithNulls<ImageRules>): RuleViolation[] {
  return checkBounds(rules, 'Files', count, (bound, limit) => ({
    message: `Choose ${bound} ${limit} ${limit === 1 ? 'file' : 'files'}.`,
    params: { limit },
  }));
}
