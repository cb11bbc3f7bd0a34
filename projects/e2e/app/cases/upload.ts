import type { Case } from '../case';

export const uploadCases: Record<string, Case> = {};
