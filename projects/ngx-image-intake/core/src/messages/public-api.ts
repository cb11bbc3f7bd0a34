export { describeSize as ɵdescribeSize } from './describe-size';
export type { IntakeMessage, MessageParams } from './message';
export { ratioSides as ɵratioSides } from './ratio-sides';
