import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

const text = readFileSync(new URL('stored-drafts.json', import.meta.url), 'utf8');

/** What the browser and the server held when the page went. */
export const recorded = () => JSON.parse(text);
const bytesOf = ({ gzip }) => gunzipSync(Buffer.from(gzip, 'base64'));

/** The file that a draft holds as the result of one of its pictures. */
export function resultIn(draft, index = 0) {
  const { entries } = recorded().database;
  const find = (...key) => entries.find((entry) => String(entry.key) === String(key)).value;
  return bytesOf(find(draft, find(draft).pictures[index].kept.parts[0].file).blob);
}

/** Fills the page's storage as it was recorded. Only the server's port and the time are moved to now. */
export async function seed(page, origin) {
  const moved = JSON.parse(text.replaceAll(recorded().origin, origin));
  await page.evaluate(async ({ time, localStorage: local, database }) => {
    const passed = Date.now() - time;
    for (const [key, value] of Object.entries(local)) {
      localStorage.setItem(
        key,
        value.replace(/(?<="savedAt":)\d+/, (savedAt) => Number(savedAt) + passed),
      );
    }
    for (const { value } of database.entries) {
      if (value.expires) value.expires += passed;
      if (!value.blob) continue;
      const { gzip, name, ...options } = value.blob;
      const { body } = await fetch(`data:;base64,${gzip}`);
      const bytes = await new Response(body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
      value.blob = new File([bytes], name, options);
    }
    const opening = indexedDB.open(database.name, database.version);
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore(database.storeName);
      for (const { key, value } of database.entries) store.put(value, key);
    };
    await new Promise((resolve, reject) => Object.assign(opening, { onsuccess: resolve, onerror: reject }));
    opening.result.close();
  }, moved);
}
