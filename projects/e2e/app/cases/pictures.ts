import type { Case } from '../case';

export const picturesCases: Record<string, Case> = {};
