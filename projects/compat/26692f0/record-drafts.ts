// How stored-drafts.json was made, with the library at 26692f0. With any later library it would record another release.
import { chromium, expect as quickExpect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { findChromium } from '../../tools/browsers';
import { button, caption, open, pick, picture } from './driving';
import { serveApp } from './server';

const expect = quickExpect.configure({ timeout: 60_000 });
const hanging = [
  'form unsent.png',
  'form sofa.png',
  'form cancelled.png',
  'check unchecked.png',
  'tus from 200',
  's3 part 2',
];
const site = await serveApp(undefined, (line) => hanging.includes(line));
const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
const [product, editor] = [page.locator('#product'), page.getByRole('dialog')];
const sent = (line) => expect.poll(() => site.log).toContain(line);
const statuses = () =>
  expect.poll(() =>
    page.evaluate(() =>
      app.page.stores.product
        .pictures()
        .map(({ status }) => status)
        .join(),
    ),
  );
async function flip(field, name) {
  await button(field, `<edit> ${name}`).press('Enter');
  await button(editor, '<flipX>').click();
  await button(editor, '<done>').click();
}

page.on('filechooser', () => undefined);
await open(page, `${site.url}/?wizard`);
await button(page, 'Next').click();

await caption(product, 'lamp.png').fill('A brass lamp');
await button(product, '<remove> desk.png').press('Enter');
await pick(product, await picture('uploaded.png', 'green'));
await statuses().toBe('stored,stored,stored');
await caption(product, 'uploaded.png').fill('Schon „oben“ ✓');
await button(product, '<moveEarlier> uploaded.png').press('Enter');
await pick(product, await picture('cancelled.png', 'black'));
await sent('form cancelled.png');
await button(product, '<cancelUpload> cancelled.png').press('Enter');
await pick(product, await picture('unsent.png', 'navy'));
await sent('form unsent.png');
await caption(product, 'unsent.png').fill('Not sent yet');
await flip(product, 'sofa.png');
await sent('form sofa.png');
await pick(product, await picture('unchecked.png', 'teal'));
await statuses().toBe('stored,stored,uploading,failed,uploading,preparing');

await pick(page.locator('#avatar'), await picture('me.png'));
await expect.poll(() => page.evaluate(() => app.page.form.value.avatar?.name)).toBe('me.png');
await flip(page.locator('#avatar'), 'me.png');
await expect
  .poll(() =>
    page.evaluate(() => app.page.stores.avatar.pictures()[0].edit.flipX && !app.page.stores.avatar.busy()),
  )
  .toBe(true);
await pick(page.locator('#tus'), await picture('resumed.png'));
await sent('tus from 200');
// A part has at least 5 MiB. Without compression this picture has two, and it still takes little room here.
await pick(
  page.locator('#s3'),
  await picture('large.png', 'blue', { width: 1200, height: 1200, compressionLevel: 0 }),
);
await sent('s3 part 2');
await expect
  .poll(() =>
    page.evaluate(() =>
      Object.values(app.page.stores)
        .map((store) => store.draftStatus())
        .join(),
    ),
  )
  .toBe('saved,saved,saved,saved');

const { database, local } = await page.evaluate(async () => {
  const [{ name, version }] = await indexedDB.databases();
  const { result: connection } = await new Promise(
    (done) => (indexedDB.open(name).onsuccess = (event) => done(event.target)),
  );
  const [storeName] = connection.objectStoreNames;
  const store = connection.transaction(storeName).objectStore(storeName);
  const [keys, values] = await Promise.all(
    [store.getAllKeys(), store.getAll()].map(
      (request) => new Promise((done) => (request.onsuccess = () => done(request.result))),
    ),
  );
  for (const value of values.filter((value) => value.blob)) {
    const { blob } = value;
    const url = await new Promise((done) => {
      const reader = new FileReader();
      reader.onload = () => done(reader.result);
      reader.readAsDataURL(blob);
    });
    value.blob = {
      name: blob.name,
      type: blob.type,
      lastModified: blob.lastModified,
      base64: url.split(',')[1],
    };
  }
  return {
    database: {
      name,
      version,
      storeName,
      entries: keys.map((key, index) => ({ key, value: values[index] })),
    },
    local: { ...localStorage },
  };
});
for (const { value } of database.entries.filter(({ value }) => value.blob)) {
  const { base64, ...file } = value.blob;
  value.blob = { ...file, gzip: gzipSync(Buffer.from(base64, 'base64'), { level: 9 }).toString('base64') };
}
const recorded = { origin: site.url, time: Date.now(), server: site.state, localStorage: local, database };
writeFileSync(new URL('stored-drafts.json', import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
await browser.close();
await site.close();
