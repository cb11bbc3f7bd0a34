import type { IntakeMessage } from '../messages/message';
import type { ImageRules, RuleViolation } from './image-rules';
import type { WithNulls } from './with-nulls';

type Quantity = 'Bytes' | 'Width' | 'Height' | 'Pixels' | 'AspectRatio' | 'Files';

/**
 * Checks the `min…` and `max…` rule of one quantity.
 * `describe` gets "at least" or "at most" and the limit; `meets` can forgive a near miss.
 */
export function checkBounds(
  rules: WithNulls<ImageRules>,
  quantity: Quantity,
  actual: number,
  describe: (bound: string, limit: number) => Omit<IntakeMessage, 'key'>,
  meets?: (limit: number) => boolean,
): RuleViolation[] {
  return (['min', 'max'] as const).flatMap((side) => {
    const rule = `${side}${quantity}` as const;
    const limit = rules[rule];
    if (limit == null || !(side === 'min' ? actual < limit : actual > limit) || meets?.(limit)) return [];
    return {
      rule,
      limit,
      actual,
      key: `rule.${rule}`,
      ...describe(side === 'min' ? 'at least' : 'at most', limit),
    };
  });
}
