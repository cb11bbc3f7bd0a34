import type { DraftStorage } from './draft-device';

/** After this long, the user is better told that the device may keep nothing. */
const SILENCE = 4000;

/**
 * Tells when a storage has left a call unanswered for long, and when it answers again. The call goes on, since the
 * time may have passed only because the page was busy.
 */
export function watchSilence(storage: DraftStorage, tell: (isSilent: boolean) => void): DraftStorage {
  const overdue = new Set<unknown>();
  const watched =
    <Args extends unknown[], Result>(call: (...args: Args) => Promise<Result>) =>
    async (...args: Args): Promise<Result> => {
      const timer = setTimeout(() => tell(!!overdue.add(timer)), SILENCE);
      try {
        return await call.apply(storage, args);
      } finally {
        clearTimeout(timer);
        if (overdue.delete(timer)) tell(overdue.size > 0);
      }
    };
  return {
    read: watched(storage.read),
    write: watched(storage.write),
    readFile: watched(storage.readFile),
    writeFile: watched(storage.writeFile),
    keepFiles: watched(storage.keepFiles),
    remove: watched(storage.remove),
    names: watched(storage.names),
    close: () => storage.close(),
  };
}
