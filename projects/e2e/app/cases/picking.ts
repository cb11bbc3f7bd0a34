import type { Case } from '../case';

export const pickingCases: Record<string, Case> = {};
