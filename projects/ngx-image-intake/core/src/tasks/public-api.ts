export { takeTurns as ɵtakeTurns } from './take-turns';
export { loadOnNeed as ɵloadOnNeed } from './load-on-need';
