export { checkCount } from './check-count';
export { checkImage } from './check-image';
export {
  checkValueCount as ɵcheckValueCount,
  checkValueFiles as ɵcheckValueFiles,
  holdsFiles as ɵholdsFiles,
} from './check-value';
export type { ImageValue, ImageValueError } from './check-value';
export type { CustomRule, ImageRules, RuleViolation } from './image-rules';
