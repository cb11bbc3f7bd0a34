import { resolveLimits, type IntakeLimits } from '../errors/limits';
import { checkCount } from '../rules/check-count';
import type { RuleViolation } from '../rules/image-rules';
import {
  assertFileCount,
  refuseError,
  refuseViolations,
  type PickOptions,
  type PickResult,
} from './pick-result';

/** Opens one file, and gives it with the rules that it breaks. */
type Check = (file: File) => Promise<{ file: File; violations: RuleViolation[] }>;

export function exceedsFileLimit(count: number, limits?: IntakeLimits): boolean {
  return count > resolveLimits(limits).maxFiles;
}

/** Sorts files into taken and refused: by their number, and by `check` if there is one. */
export async function sortFiles(files: File[], options: PickOptions, check?: Check): Promise<PickResult> {
  const { rules, multiple = true, limits, signal } = options;
  try {
    assertFileCount(files.length, resolveLimits(limits).maxFiles);
  } catch (error) {
    return { files: [], refused: [refuseError(error)] };
  }
  const maxFiles = multiple ? rules?.maxFiles : 1;
  const result: PickResult = { files: [], refused: [] };
  for (const given of files) {
    try {
      const isFull = result.files.length >= (maxFiles ?? Infinity);
      const { file, violations } =
        check && !isFull
          ? await check(given)
          : { file: given, violations: isFull ? checkCount(files.length, { maxFiles }) : [] };
      if (violations.length) result.refused.push(refuseViolations(file, violations));
      else result.files.push(file);
    } catch (error) {
      result.refused.push(refuseError(error, given));
    }
  }
  signal?.throwIfAborted();
  return result;
}
