import { sourceToBlob } from '../convert/source-to-blob';
import { asFile } from '../files/files';
import { toRealBlob } from '../files/to-real-blob';
import { checkFile } from '../rules/check-file';
import { withoutNulls, type WithNulls } from '../rules/with-nulls';
import { keepPick } from './keep-pick';
import { refuseError, type ChooseOptions, type PickOptions, type PickResult } from './pick-result';
import { readTransfer, type Picked } from './read-transfer';
import { sortFiles } from './sort-files';
import { tidyFolder, walkFolders } from './walk-folders';

/**
 * Takes the files of a drop or paste, of a list, or of a picture's URL, and sorts them by the rules.
 * Call it with a `DataTransfer` before the event's handler returns. Bad input never rejects: it is in `refused`.
 */
export async function takeFiles(
  from: DataTransfer | ArrayLike<File> | string,
  options: WithNulls<PickOptions> = {},
): Promise<PickResult> {
  const picked = typeof from === 'string' ? from : 'length' in from ? Array.from(from) : readTransfer(from);
  return takePicked(picked, withoutNulls<PickOptions>(options));
}

/** As `takeFiles`, for what was read from an event or a chooser earlier. */
export async function takePicked(picked: Picked, options: ChooseOptions): Promise<PickResult> {
  try {
    if (typeof picked === 'string') return await takeURL(picked, options);
    const found = await walkFolders(options.folder ? tidyFolder(picked as File[]) : picked, options);
    const { files, refused } = await judge(found.files, options);
    return { files, refused: [...found.refused, ...refused] };
  } catch (error) {
    options.signal?.throwIfAborted();
    return { files: [], refused: [refuseError(error)] };
  }
}

async function takeURL(url: string, options: PickOptions): Promise<PickResult> {
  const file = asFile(await sourceToBlob(url, options), 'image');
  // A link leads to a page more often than to a picture, so this is judged even without rules.
  return judge([file], { ...options, rules: options.rules ?? {} });
}

function judge(files: File[], options: PickOptions): Promise<PickResult> {
  const { rules, limits, signal } = options;
  return sortFiles(files, options, async (given) => {
    const file = await keepPick(await toRealBlob(given, signal));
    return { file, violations: rules ? await checkFile(file, rules, { limits, signal }) : [] };
  });
}
