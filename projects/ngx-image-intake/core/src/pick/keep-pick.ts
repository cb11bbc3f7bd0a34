import { makeFile } from '../files/files';
import { takeTurns } from '../tasks/take-turns';

/** Anything larger is no photo, and would take long to copy. */
const LARGEST_COPY = 128 * 1024 ** 2;
const CACHE = 'ngx-image-intake-picks';

const copies = /* @__PURE__ */ new WeakMap<File, Promise<File>>();
const inTurn = /* @__PURE__ */ takeTurns(3);

/**
 * A picked file that stays readable. Android's photo picker changes a file's time some while after the pick, and
 * Chromium then refuses to read it, so there this gives a copy. It never rejects: a file that cannot be copied is given
 * back as it is. This can go once https://issues.chromium.org/issues/40123366 is fixed.
 */
export function keepPick(file: File): Promise<File> {
  if (!isAndroid() || file.size > LARGEST_COPY) return Promise.resolve(file);
  if (!copies.has(file))
    copies.set(
      file,
      inTurn(() => copyOf(file)).catch(() => file),
    );
  return copies.get(file) as Promise<File>;
}

/** A tablet says that it is a Linux desktop. */
function isAndroid(): boolean {
  const { userAgent = '', maxTouchPoints = 0 } = globalThis.navigator ?? {};
  return (
    /Chrome\//.test(userAgent) &&
    (/Android/.test(userAgent) || (/Linux/.test(userAgent) && maxTouchPoints > 1))
  );
}

async function copyOf(file: File): Promise<File> {
  const bytes = await onDisk(file).catch(() => new Response(file.stream()).blob());
  if (bytes.size !== file.size) return file;
  const copy = makeFile([bytes], file.name, { type: file.type, lastModified: file.lastModified });
  if (file.webkitRelativePath)
    Object.defineProperty(copy, 'webkitRelativePath', { value: file.webkitRelativePath });
  copies.set(copy, Promise.resolve(copy));
  return copy;
}

/** A Blob from a cache takes no memory, and outlives the cache. The browser deletes its bytes when it is let go. */
async function onDisk(file: File): Promise<Blob> {
  const cache = await caches.open(CACHE);
  try {
    const key = `/${CACHE}/${Math.random()}`;
    await cache.put(key, new Response(file));
    return await ((await cache.match(key)) as Response).blob();
  } finally {
    await caches.delete(CACHE);
  }
}
