import type { FileRefusal } from 'ngx-image-intake/core';
import type { IntakeTexts } from '../texts/texts';
import { wordViolations } from '../texts/word-violations';

/** The reasons that name no way on, and that only another file can mend. */
const NEEDS_ANOTHER_FILE =
  /^(error\.(notAnImage|notAccepted|emptyFile|fileTooLarge|tooManyPixels)|rule\.(?!m..Files|duplicate))/;
/** More refusals than this share a line where they share their reason. */
const MOST_APART = 5;

export interface RefusalLine {
  names: string[];
  text: string;
}

export function wordRefusal(texts: IntakeTexts, { error, violations }: FileRefusal): string {
  return wordViolations(texts, violations) || texts.error(error);
}

/** Names every refused file, with the reason and the next step. */
export function refusalLines(texts: IntakeTexts, refusals: readonly FileRefusal[]): RefusalLine[] {
  const lines: RefusalLine[] = [];
  for (const refusal of refusals) {
    const text = withNextStep(texts, refusal);
    const names = refusal.file?.name ? [refusal.file.name] : [];
    const shared = refusals.length > MOST_APART && lines.find((line) => line.text === text);
    if (shared) shared.names.push(...names);
    else lines.push({ names, text });
  }
  return lines;
}

function withNextStep(texts: IntakeTexts, refusal: FileRefusal): string {
  const reason = wordRefusal(texts, refusal);
  const { key = '' } = refusal.violations[0] ?? refusal.error;
  if (!texts.chooseAnother || !NEEDS_ANOTHER_FILE.test(key)) return reason;
  // Chinese and Japanese leave no space after a full stop.
  return `${reason}${reason.endsWith('。') ? '' : ' '}${texts.chooseAnother}`;
}
