export { IntakeError, asIntakeError as ɵasIntakeError } from './intake-error';
export type { IntakeErrorCode, IntakeErrorDetails } from './intake-error';
export { formatBytes as ɵformatBytes } from './format-bytes';
export type { IntakeLimits } from './limits';
