export { checkCount } from './check-count';
export { checkBytes as ɵcheckBytes, checkImage } from './check-image';
export {
  checkValueCount as ɵcheckValueCount,
  checkValueFiles as ɵcheckValueFiles,
  holdsFiles as ɵholdsFiles,
} from './check-value';
export type { ImageValue, ImageValueError } from './check-value';
export type { CustomRule, ImageRules, RuleViolation } from './image-rules';
export { withoutNulls as ɵwithoutNulls, type WithNulls } from './with-nulls';
export { reportRatio as ɵreportRatio, reportSettings as ɵreportSettings } from './report-settings';
