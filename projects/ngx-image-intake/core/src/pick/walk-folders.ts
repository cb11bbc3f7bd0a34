import { IntakeError } from '../errors/intake-error';
import { resolveLimits } from '../errors/limits';
import { assertFileCount, refuseError, type PickOptions, type PickResult } from './pick-result';

/** What systems leave in folders without the user's knowing. */
function isClutter(name: string): boolean {
  return /^(\.|(thumbs\.db|desktop\.ini|__macosx)$)/i.test(name);
}

/** Sorts as a file manager does, "2" before "10", and alike in every locale. */
function sortByName<T>(items: T[], nameOf: (item: T) => string): T[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return items.sort((a, b) => compare(nameOf(a), nameOf(b)) || (nameOf(a) < nameOf(b) ? -1 : 1));
}

/** Leaves out and sorts the files of a chosen folder as those of a dropped one. */
export function tidyFolder(files: File[]): File[] {
  const kept = files.filter((file) => !file.webkitRelativePath.split('/').slice(1).some(isClutter));
  return sortByName(kept, (file) => file.webkitRelativePath);
}

/** Replaces each folder by its files, depth first. Past a limit it rejects, before any file is opened. */
export async function walkFolders(
  roots: (File | FileSystemEntry)[],
  { limits, signal }: PickOptions,
): Promise<PickResult> {
  const { maxFiles, maxDepth } = resolveLimits(limits);
  const found: (File | FileSystemFileEntry)[] = [];
  const result: PickResult = { files: [], refused: [] };

  /** One entry that cannot be read does not spoil the rest. */
  const attempt = <T>(
    name: string,
    call: (...callbacks: [(value: T) => void, ErrorCallback]) => void,
  ): Promise<T | void> => {
    signal?.throwIfAborted();
    return new Promise<T>(call).catch((cause: unknown) => {
      result.refused.push(
        refuseError(
          new IntakeError('file-unreadable', `"${name}" could not be read.`, {
            cause,
            key: 'error.entryUnreadable',
            params: { name },
          }),
        ),
      );
    });
  };

  const visit = async (item: File | FileSystemEntry, depth: number): Promise<void> => {
    if (!(item as FileSystemEntry).isDirectory) {
      return assertFileCount(found.push(item as File | FileSystemFileEntry), maxFiles);
    }
    if (depth > maxDepth) {
      const message = `These folders are more than ${maxDepth} levels deep.`;
      throw new IntakeError('folder-too-deep', message, {
        limit: maxDepth,
        actual: depth,
        key: 'error.foldersTooDeep',
        params: { limit: maxDepth },
      });
    }
    const reader = (item as FileSystemDirectoryEntry).createReader();
    const children: FileSystemEntry[] = [];
    // A reader gives its entries in batches, of 100 in Chromium.
    for (let count = found.length; ;) {
      const batch = await attempt<FileSystemEntry[]>(item.name, reader.readEntries.bind(reader));
      if (!batch?.length) break;
      for (const child of batch.filter(({ name }) => !isClutter(name))) {
        children.push(child);
        if (child.isFile) assertFileCount(++count, maxFiles);
      }
    }
    for (const child of sortByName(children, ({ name }) => name)) await visit(child, depth + 1);
  };

  for (const root of roots) await visit(root, 1);
  for (const item of found) {
    const file = 'file' in item ? await attempt<File>(item.name, item.file.bind(item)) : item;
    if (file) result.files.push(file);
  }
  return result;
}
