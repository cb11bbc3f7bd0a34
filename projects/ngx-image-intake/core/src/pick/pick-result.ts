import { IntakeError } from '../errors/intake-error';
import type { IntakeLimits } from '../errors/limits';
import type { ImageRules, RuleViolation } from '../rules/image-rules';

export interface PickOptions {
  /** What each file must be like. Without rules any file passes, unread; `{}` asks only for a valid picture. */
  rules?: ImageRules | null;
  /** `false` takes the first file that passes, and refuses the rest. */
  multiple?: boolean;
  limits?: IntakeLimits;
  signal?: AbortSignal;
}

export interface ChooseOptions extends PickOptions {
  /** Whether several files can be chosen. Default: `false`, or `true` for a folder. */
  multiple?: boolean;
  /** What the chooser offers. Default: the rules' `accept`, or any picture where there are rules. */
  accept?: string;
  /** Opens a phone's front (`user`) or back (`environment`) camera. Other devices show the chooser. */
  capture?: 'user' | 'environment';
  /** Chooses a folder, and gives the files in it. */
  folder?: boolean;
}

/** What came of one pick, drop or paste. Both lists keep the order in which the files came. */
export interface PickResult {
  files: File[];
  refused: FileRefusal[];
}

/** Something that was not taken, and why. */
export interface FileRefusal {
  /** Missing where there is no file to show: a drop past a limit, or a URL that could not be fetched. */
  file?: File;
  error: IntakeError;
  /** The broken rules, when the error's code is `rules-violated`. */
  violations: RuleViolation[];
}

export function refuseViolations(file: File | undefined, violations: RuleViolation[]): FileRefusal {
  const message = violations.map((violation) => violation.message).join(' ');
  const { key, params } = violations[0] ?? {};
  return { file, error: new IntakeError('rules-violated', message, { key, params }), violations };
}

/** Anything but an `IntakeError` is an abort or a fault in the app's own rule, and is thrown on. */
export function refuseError(error: unknown, file?: File): FileRefusal {
  if (error instanceof IntakeError) return { file, error, violations: [] };
  throw error;
}

export function assertFileCount(actual: number, limit: number): void {
  if (actual > limit) {
    throw new IntakeError('too-many-files', `These are more than ${limit} files.`, {
      limit,
      actual,
      key: 'error.tooManyFiles',
      params: { limit },
    });
  }
}
