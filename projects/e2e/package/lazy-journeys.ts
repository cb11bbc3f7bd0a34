// The docs' avatar in a production build, where most of the library comes after the first load.
import { expect } from '@playwright/test';
import { makeFile } from '../support/pictures';
import { uploadAvatar } from './journeys';

const fieldOf = (page) => page.locator('app-avatar intake-image-field');
const pick = async (page) =>
  fieldOf(page)
    .locator('input[type=file]')
    .setInputFiles(await makeFile('me.jpg', 900, 600));
const expectUploaded = (page) => expect(fieldOf(page).getByRole('img', { name: 'Uploaded' })).toBeVisible();

/** Opens the page, and hands the request for each script that is not of its first load to `handle`. */
async function openWithLazy(page, site, handle) {
  const initial = site.initialFiles();
  await page.route(
    ({ protocol, pathname }) =>
      protocol === 'http:' && pathname.endsWith('.js') && !initial.has(pathname.slice(1)),
    handle,
  );
  await page.goto(site.url, { waitUntil: 'commit' });
  await expect(
    page.locator('app-avatar:not([ngh])').getByRole('button', { name: 'Choose a picture' }),
  ).toBeVisible();
}

export async function pickBeforeTheCode(page, site) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  let asked = 0;
  await openWithLazy(page, site, (route) => (asked++, held.then(() => route.continue())));
  await pick(page);
  await expect(fieldOf(page).getByRole('progressbar', { name: 'Preparing' })).toBeVisible();
  await expect.poll(() => asked).toBeGreaterThan(0);
  const box = await fieldOf(page).boundingBox();
  release();
  await expectUploaded(page);
  expect(await fieldOf(page).boundingBox()).toEqual(box);
}

export async function pickWhileChunksFail(page, site) {
  let down = true;
  let release;
  // The pointer's arrival fetches the code too, which would take the button away before the click.
  const clicked = new Promise((resolve) => (release = resolve));
  await openWithLazy(page, site, (route) => (down ? route.abort() : clicked.then(() => route.continue())));
  await pick(page);
  await expect(fieldOf(page)).toContainText(/did not load|could not be loaded/);
  down = false;
  await fieldOf(page)
    .getByRole('button', { name: /retry|try again/i })
    .click();
  release();
  await expectUploaded(page);
}

/** Waits until the page has been idle three times over with no request under way or begun. */
async function settle(page, requests) {
  const idle = () => page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  const isQuiet = async () => {
    const { begun, ended } = requests;
    for (let turn = 0; turn < 3; turn++) await idle();
    return begun > 0 && begun === ended && requests.begun === begun;
  };
  await expect.poll(isQuiet).toBe(true);
}

export async function pickOffline(page, site) {
  const requests = { begun: 0, ended: 0 };
  await openWithLazy(page, site, async (route) => {
    requests.begun++;
    await route.fulfill({ response: await route.fetch() });
    requests.ended++;
  });
  await settle(page, requests);
  await page.unrouteAll();
  const failed = [];
  page.on('requestfailed', (request) => request.url().endsWith('.js') && failed.push(request.url()));
  await page.context().setOffline(true);

  await pick(page);
  await fieldOf(page).getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Flip horizontally' }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(fieldOf(page).getByRole('progressbar', { name: 'You are offline' })).toBeVisible();
  expect(failed).toEqual([]);
  await page.context().setOffline(false);
  await expectUploaded(page);
}

/** The nonce that the app's index.html gives to Angular. */
export const NONCE = 'only-for-tests';

/** No inline script or style, no eval, and no `data:` or `blob:` script or picture. */
export async function uploadUnderStrictPolicy(page, site) {
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${NONCE}' 'wasm-unsafe-eval'`,
    `style-src 'self' 'nonce-${NONCE}'`,
    'worker-src blob:',
  ].join('; ');
  await page.route(`${site.url}/`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } });
  });
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) =>
      violations.push(`${event.violatedDirective} ${event.blockedURI}`),
    );
  });
  await page.goto(site.url);
  await expect(page.locator('app-avatar:not([ngh]) intake-image-field')).toBeVisible();
  await uploadAvatar(page);
  expect(await page.evaluate(() => violations)).toEqual([]);
}
