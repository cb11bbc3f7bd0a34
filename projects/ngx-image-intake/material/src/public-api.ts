export { IntakeMatInput } from './mat-input';
