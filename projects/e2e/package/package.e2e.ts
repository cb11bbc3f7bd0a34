import { expect, test } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeFile } from '../support/pictures';
import { uploadAvatar, useDecoders, useParts, useSignalForm, useTranslated, useWizard } from './journeys';
import { newApp, packageFrom } from './new-app';
import { ngServe, serveBuild } from './serve-app';
import { writePages } from './write-pages';

const OPTIONAL_PEERS = ['libheif-js', 'smartcrop', 'tus-js-client', 'utif2'];
const PEER_WARNING = /ERESOLVE|unmet peer|peer dep|conflicting peer/i;

const APPS = [
  { name: 'standalone-21', major: 21, source: 'git', optionalPeers: true },
  { name: 'server-22', major: 22, source: 'git', ssr: true },
  { name: 'standalone-22', major: 22, source: 'tarball', optionalPeers: true },
  { name: 'module-21', major: 21, source: 'tarball', ngModule: true },
  { name: 'fire-20', major: 20, source: 'tarball', angularFire: true },
];

const WITH_SIGNAL_FORMS = [
  ['binds the input and the field to a signal form', useSignalForm],
  ['keeps a signal form true after the field is gone', useWizard],
];

const WITH_OPTIONAL_PEERS = [
  ['loads the optional peers on need', useDecoders],
  ["takes a photo in German, in Material's form field", useTranslated],
];

let problems;
test.beforeEach(({ page }) => {
  problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()),
  );
});
test.afterEach(() => expect(problems).toEqual([]));

function testApp(kind) {
  const { name, major, source, ngModule, ssr, optionalPeers, angularFire } = kind;

  test.describe.serial(`${name}, from ${source}`, () => {
    let app;
    let site;
    test.afterAll(() => site?.close());

    async function open(page, url = site.url) {
      await page.goto(url);
      // Hydration takes this attribute away.
      await expect(page.locator('app-avatar:not([ngh]) intake-image-field')).toBeVisible();
    }

    test('installs with no peer warning, and ng add can run twice', async () => {
      const style = ngModule ? ['--standalone=false', '--zoneless=false'] : ['--zoneless'];
      app = await newApp(name, major, [...style, `--ssr=${!!ssr}`, `--routing=${!!ssr}`]);
      const outputs = [];
      if (angularFire) outputs.push(await app.run('npm', 'install', '@angular/fire@20'));
      // `ng add` installs with scripts off, and so would not build a package from git.
      if (source === 'git') outputs.push(await app.run('npm', 'install', packageFrom(source)));
      const added = source === 'git' ? 'ngx-image-intake' : packageFrom(source);
      outputs.push(await app.run('ng', 'add', added, '--skip-confirmation'));

      const files = () =>
        ['package.json', `src/app/${ngModule ? 'app-module' : 'app.config'}.ts`].map(app.read);
      const once = files();
      expect(once[1]).toContain('provideImageIntake({ output: { maxSide: 2048 } })');
      await app.run('ng', 'add', 'ngx-image-intake', '--skip-confirmation');
      expect(files()).toEqual(once);

      expect(OPTIONAL_PEERS.filter((peer) => existsSync(join(app.folder, 'node_modules', peer)))).toEqual([]);
      if (optionalPeers) {
        const cdk = JSON.parse(app.read('node_modules/@angular/cdk/package.json')).version;
        outputs.push(await app.run('npm', 'install', ...OPTIONAL_PEERS, `@angular/material@${cdk}`));
      }
      expect(outputs.map(({ output }) => output).join('\n')).not.toMatch(PEER_WARNING);
      // It fails where a peer is missing or of the wrong version.
      await app.run('npm', 'ls', '@angular/core', '@angular/cdk', '@angular/forms', ...OPTIONAL_PEERS);
      expect(JSON.parse(app.read('node_modules/@angular/cdk/package.json')).version).toMatch(`${major}.`);
    });

    test('builds for production', async () => {
      writePages(app, kind);
      const { output } = await app.run('ng', 'build');
      if (!optionalPeers) expect(output).not.toMatch(/is not ESM|NG\d{4}/);
      site = await serveBuild(app, kind);
    });

    for (const [title, journey] of [
      ["picks, crops and uploads the docs' avatar", uploadAvatar],
      ['joins the parts, on a worker that the app serves', useParts],
      ...(major >= 21 ? WITH_SIGNAL_FORMS : []),
      ...(optionalPeers ? WITH_OPTIONAL_PEERS : []),
    ]) {
      test(title, async ({ page }) => {
        await open(page);
        expect(await page.evaluate(() => 'Zone' in window)).toBe(!!ngModule);
        await journey(page);
      });
    }

    if (ngModule) {
      test('updates a declared component through zone.js', async ({ page }) => {
        await open(page);
        await page.locator('app-declared input').setInputFiles(await makeFile('a.jpg', 300, 200));
        await expect(page.locator('app-declared output')).toHaveText('90 × 60');
      });
    }

    if (ssr) {
      test("hydrates the server's own elements", async ({ page }) => {
        let release;
        const held = new Promise((resolve) => (release = resolve));
        await page.route('**/main-*.js', (route) => held.then(() => route.continue()));
        await page.goto(site.url, { waitUntil: 'commit' });
        await expect(page.locator('app-signal-form output')).toContainText('required');
        const rendered = await page.evaluateHandle(() => [...document.querySelectorAll('app-root *')]);
        release();
        await expect(page.locator('[ngh]')).toHaveCount(0);
        expect(await rendered.evaluate((all) => all.filter((one) => !one.isConnected).length)).toBe(0);
        expect(site.log()).toBe('');
      });

      test('keeps a file that was chosen before hydration', async ({ page }) => {
        let release;
        const held = new Promise((resolve) => (release = resolve));
        await page.route('**/main-*.js', (route) => held.then(() => route.continue()));
        await page.goto(site.url, { waitUntil: 'commit' });
        const form = page.locator('app-signal-form');
        await form.locator('#scan').setInputFiles(await makeFile('early.jpg', 600, 400));
        const avatar = page.locator('app-avatar');
        await avatar.locator('input[type=file]').setInputFiles(await makeFile('me.jpg', 600, 600));
        release();
        await expect(avatar.getByRole('img', { name: 'Uploaded' })).toBeVisible();
        await expect(form.locator('output')).toContainText('early.jpg');
        await expect(form.locator('#scan')).toHaveValue(/early\.jpg$/);
      });
    }

    if (optionalPeers || ssr) {
      test('works under ng serve', async ({ page }) => {
        const server = await ngServe(app, site.url);
        try {
          await open(page, server.url);
          if (optionalPeers) await useDecoders(page);
          await uploadAvatar(page);
          expect(server.output()).not.toMatch(/ERROR|NG0\d+/);
        } finally {
          await server.stop();
        }
      });
    }

    if (optionalPeers) {
      test("passes the docs' test in Vitest and jsdom", async () => {
        const { output } = await app.run('ng', 'test', '--watch=false');
        expect(output).toMatch(/Tests +1 passed/);
        expect(output).not.toMatch(/not implemented/i);
      });
    }
  });
}

// One worker for each version of Angular, so that its apps share a CLI.
for (const major of [21, 22, 20]) {
  test.describe(`Angular ${major}`, () => {
    test.describe.configure({ mode: 'default' });
    APPS.filter((kind) => kind.major === major).forEach(testApp);
  });
}
