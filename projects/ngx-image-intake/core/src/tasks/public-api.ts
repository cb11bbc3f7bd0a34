export { takeTurns as ɵtakeTurns } from './take-turns';
