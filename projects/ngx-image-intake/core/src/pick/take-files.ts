import { asFile } from '../files/files';
import { sourceToBlob } from '../convert/source-to-blob';
import { resolveLimits } from '../errors/limits';
import { checkCount } from '../rules/check-count';
import { checkFile } from '../rules/check-file';
import {
  assertFileCount,
  refuseError,
  refuseViolations,
  type PickOptions,
  type PickResult,
} from './pick-result';
import { itemsOf, pictureURLOf } from './read-transfer';
import { walkFolders } from './walk-folders';

/**
 * Takes the files of a drop or paste, of a list, or of a picture's URL, and sorts them by the rules.
 * Call it with a `DataTransfer` before the event's handler returns. Bad input never rejects: it is in `refused`.
 */
export async function takeFiles(
  from: DataTransfer | ArrayLike<File> | string,
  options: PickOptions = {},
): Promise<PickResult> {
  try {
    if (typeof from === 'string') return await takeURL(from, options);
    if ('length' in from) return await judge({ files: Array.from(from), refused: [] }, options);
    const items = itemsOf(from);
    const url = !items.length && pictureURLOf(from);
    return await (url ? takeURL(url, options) : judge(await walkFolders(items, options), options));
  } catch (error) {
    options.signal?.throwIfAborted();
    return { files: [], refused: [refuseError(error)] };
  }
}

async function takeURL(url: string, options: PickOptions): Promise<PickResult> {
  const blob = await sourceToBlob(url, options);
  const file = asFile(blob, 'image');
  // A link leads to a page more often than to a picture, so this is judged even without rules.
  return judge({ files: [file], refused: [] }, { ...options, rules: options.rules ?? {} });
}

async function judge({ files, refused }: PickResult, options: PickOptions): Promise<PickResult> {
  const { rules, multiple = true, limits, signal } = options;
  assertFileCount(files.length, resolveLimits(limits).maxFiles);
  const maxFiles = multiple ? rules?.maxFiles : 1;
  const taken: File[] = [];
  for (const file of files) {
    try {
      let violations = taken.length >= (maxFiles ?? Infinity) ? checkCount(files.length, { maxFiles }) : [];
      if (rules && !violations.length) violations = await checkFile(file, rules, { limits, signal });
      if (violations.length) refused.push(refuseViolations(file, violations));
      else taken.push(file);
    } catch (error) {
      refused.push(refuseError(error, file));
    }
  }
  signal?.throwIfAborted();
  return { files: taken, refused };
}
