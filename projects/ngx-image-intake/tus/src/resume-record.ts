import type { Address } from './address';

/** What localStorage keeps of an unfinished upload. Every later release must still read this version. */
interface ResumeRecord {
  version: 1;
  /** The upload's address on the tus server. */
  url: string;
  /** The endpoint as the app's interceptors left it. It may be missing. */
  sentTo?: string;
  /** The idempotency key of the upload that last used it. */
  owner: string;
  /** Milliseconds since 1970. */
  savedAt: number;
}

const PREFIX = 'ngx-image-intake:tus:';
const LIFETIME = 604_800_000;

export function readRecord(fingerprint: string): ResumeRecord | undefined {
  return quietly(() => {
    const record = JSON.parse(localStorage.getItem(PREFIX + fingerprint) ?? '');
    return record.version === 1 && /^https?:\/\//.test(record.url) ? record : undefined;
  });
}

/** Returns whether the record was stored. Records that nobody has touched for a week go at the same time. */
export function writeRecord(fingerprint: string, { url, sentTo }: Address, owner: string): boolean {
  const record: ResumeRecord = { version: 1, url, sentTo, owner, savedAt: Date.now() };
  return !!quietly(() => {
    for (const key of Object.keys(localStorage)) {
      const old = key.startsWith(PREFIX) && readRecord(key.slice(PREFIX.length));
      if (old && record.savedAt - old.savedAt > LIFETIME) localStorage.removeItem(key);
    }
    localStorage.setItem(PREFIX + fingerprint, JSON.stringify(record));
    return true;
  });
}

export function removeRecord(fingerprint: string): void {
  quietly(() => localStorage.removeItem(PREFIX + fingerprint));
}

/** Runs `work` and tells it whether it is the only one, in any tab, that is sending this content. */
export async function whileSending<T>(fingerprint: string, work: (alone: boolean) => Promise<T>): Promise<T> {
  let started: Promise<T> | undefined;
  try {
    await navigator.locks.request(
      PREFIX + fingerprint,
      { ifAvailable: true },
      (lock) => (started = work(!!lock)),
    );
  } catch {
    // Either the work failed, which its promise tells below, or this page may not take locks.
  }
  return started ?? work(false);
}

// Storage can be blocked, full or damaged. An upload then works all the same, but does not outlive the page.
function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
