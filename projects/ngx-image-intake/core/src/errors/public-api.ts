export { IntakeError, asIntakeError as ɵasIntakeError } from './intake-error';
export type { IntakeErrorCode, IntakeErrorDetails } from './intake-error';
export { formatSizes as ɵformatSizes, scaleBytes as ɵscaleBytes } from './format-bytes';
export type { IntakeLimits } from './limits';
