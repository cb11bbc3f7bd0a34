import { test as base, expect } from '@playwright/test';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { dist } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';
import { examples, site } from '../folders';

/** The built site is on a host that has only files. Any page error fails the test. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  baseURL: async ({}, use) => {
    const server = await serveFolders({ '/': site });
    await use(server.url);
    await server.close();
  },
  page: async ({ page }, use) => {
    const errors = [];
    await use(page.on('pageerror', (error) => errors.push(String(error))));
    expect(errors).toEqual([]);
  },
});

const pages = readdirSync(site, { recursive: true })
  .map((path) => `/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.html') && !/^\/(live\/|404)/.test(path));

async function photo(name): Promise<{ name: string; mimeType: string; buffer: Buffer }> {
  const create = { width: 1200, height: 800, channels: 3, background: 'teal' };
  return { name, mimeType: 'image/jpeg', buffer: await sharp({ create }).jpeg().toBuffer() };
}

test('every link, anchor and picture leads somewhere, and every page is linked to', async ({ page }) => {
  await page.goto('/');
  const { dead, unlinked } = await page.evaluate(async (paths) => {
    const documents = new Map();
    for (const path of paths)
      documents.set(path, new DOMParser().parseFromString(await (await fetch(path)).text(), 'text/html'));
    const dead = [];
    const unlinked = new Set(paths);
    for (const [path, document] of documents) {
      for (const element of document.querySelectorAll('a[href], img[src]')) {
        const written = element.getAttribute('href') ?? element.getAttribute('src');
        const url = new URL(written, location.origin + path);
        if (url.origin !== location.origin) continue;
        const target = url.pathname.replace(/\/$/, '/index.html');
        if (target !== path) unlinked.delete(target);
        const found = url.hash
          ? documents.get(target)?.getElementById(decodeURIComponent(url.hash.slice(1)))
          : documents.has(target) || (await fetch(url)).ok;
        if (!found) dead.push(`${path}: ${written}`);
      }
    }
    return { dead, unlinked: [...unlinked] };
  }, pages);
  expect(pages).toEqual(expect.arrayContaining(['/field.html', '/api/ngx-image-intake.upload.html']));
  expect({ dead, unlinked }).toEqual({ dead: [], unlinked: [] });
});

test('the search finds a guide and a name of the API', async ({ page }) => {
  await page.goto('/', { waitUntil: 'networkidle' });
  for (const [words, result, address] of [
    ['before the user leaves', 'Ask before the user leaves', '/store.html#ask-before-the-user-leaves'],
    ['S3MultipartOptions', 'S3MultipartOptions', '/api/ngx-image-intake.upload.html#s3multipartoptions'],
  ]) {
    await page.getByRole('button', { name: 'Search' }).first().click();
    await page.getByRole('searchbox').fill(words);
    await page.getByRole('listbox').getByRole('link', { name: result }).first().click();
    await expect(page).toHaveURL(address);
  }
});

test('the reference has selectors and bindings, and no private name', async ({ page }) => {
  await page.goto('/api/ngx-image-intake.html');
  await expect(page.getByRole('main')).toContainText('Selector: intake-image-field');
  for (const binding of ['[storedUrl]', '(uploaded)', '(editChange)'])
    await expect(page.locator('td', { hasText: binding }).first()).toBeVisible();
  const reference = pages.filter((path) => path.startsWith('/api/'));
  expect(reference.filter((path) => readFileSync(join(site, path), 'utf8').includes('ɵ'))).toEqual([]);
});

test('each example of the demo has a page', () => {
  const names = readdirSync(examples).filter((name) => /^[\w-]+\.ts$/.test(name));
  expect(pages).toEqual(expect.arrayContaining(names.map((name) => `/examples/${name.slice(0, -3)}.html`)));
});

test('the avatar example stands beside its source, and uploads with no server', async ({ page }) => {
  await page.goto('/examples/avatar.html');
  const code = await page.locator('.live-example pre').first().textContent();
  expect(code).toBe(readFileSync(join(examples, 'avatar.ts'), 'utf8').trimEnd());

  const live = page.frameLocator('iframe');
  await live.locator('app-avatar input[type=file]').setInputFiles(await photo('me.jpg'));
  const stored = live.locator('.stored a', { hasText: 'me.jpg' }).locator('img');
  await stored.scrollIntoViewIfNeeded();
  await expect.poll(() => stored.evaluate((it) => [it.naturalWidth, it.naturalHeight])).toEqual([512, 512]);
  await expect(live.locator('app-example:visible')).toHaveCount(1);
});

test('the product example keeps its records across a reload', async ({ page }) => {
  await page.goto('/examples/product.html');
  const product = page.frameLocator('iframe').locator('app-product');
  await expect(product.locator('input[type=file]')).toBeEnabled();
  await product.locator('input[type=file]').setInputFiles(await photo('lamp.jpg'));
  await product.getByRole('textbox').fill('A lamp');
  await product.getByRole('button', { name: 'Save' }).click();
  await expect(product.locator('footer')).toContainText('Saved.');
  await page.reload();
  await expect(product.getByRole('textbox')).toHaveValue('A lamp');
});

test('the chat example sends a message with no server', async ({ page }) => {
  await page.goto('/examples/composer.html');
  const chat = page.frameLocator('iframe');
  await chat.getByLabel('Message', { exact: true }).fill('Hello');
  await chat.getByRole('button', { name: 'Send' }).click();
  await expect(chat.getByRole('log')).toHaveText('Hello');
});

test('pages fit a phone', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of ['/', '/field.html', '/examples/gallery.html', '/api/ngx-image-intake.upload.html']) {
    await page.goto(path);
    const overflow = await page.evaluate(
      () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
    );
    expect(overflow, path).toBe(0);
  }
});

test("the package's README links to nothing that the package lacks", () => {
  const readme = readFileSync(join(dist, 'README.md'), 'utf8');
  const targets = [...readme.matchAll(/(?:\]\(|(?:src|href)=")(?!https?:|#)([^)"#]+)/g)].map(
    ([, path]) => path,
  );
  expect(targets).toContain('LICENSE');
  expect(targets.filter((path) => !existsSync(join(dist, path)))).toEqual([]);
});
