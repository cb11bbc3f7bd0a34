import { expect, test } from '@playwright/test';
import { watchErrors } from '../support/test';
import { buildAndMeasure, showAvatar, showPlainForm, showStoreAlone, withChanges } from './first-load';
import {
  NONCE,
  pickBeforeTheCode,
  pickOffline,
  pickWhileChunksFail,
  uploadUnderStrictPolicy,
} from './lazy-journeys';
import { newApp, packageFrom } from './new-app';
import { serveBuild } from './serve-app';

/** Gzipped bytes, just above today's figures. The goals are 40 and 20 kB: docs/architecture.md says what is in the way. */
const [FIELD_LIMIT, STORE_LIMIT] = [43_000, 32_500];
const inKilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

test.describe.configure({ mode: 'serial' });

let app;
const measured = [];

test('a new Angular 22 app builds without the avatar, and with it', async () => {
  app = await newApp('first-load-22', 22, ['--ssr=false']);
  const bare = await buildAndMeasure(app);
  await app.run('ng', 'add', packageFrom('tarball'), '--skip-confirmation');
  const measure = (change) => withChanges(app, () => (change(), buildAndMeasure(app)));
  const without = await measure(() => showPlainForm(app));

  for (const throughModule of [false, true]) {
    const { bytes, output } = await measure(() => showAvatar(app, { throughModule }));
    const way = throughModule ? 'ImageIntakeModule' : 'IntakeImageField';
    console.log(
      `Through ${way}, the avatar adds ${inKilobytes(bytes - without.bytes)} gzipped to the first load, ` +
        `or ${inKilobytes(bytes - bare.bytes)} with Angular's forms and HttpClient.`,
    );
    measured.push({ way, added: bytes - without.bytes, limit: FIELD_LIMIT, output });
  }
  const { bytes, output } = await measure(() => showStoreAlone(app));
  console.log(
    `A store with a transport adds ${inKilobytes(bytes - without.bytes)} gzipped to the first load.`,
  );
  measured.push({ way: 'injectPictureStore', added: bytes - without.bytes, limit: STORE_LIMIT, output });
});

for (const ssr of [false, true]) {
  test.describe(ssr ? 'rendered on a server' : 'rendered in the browser', () => {
    let site;
    test.beforeAll(async () => {
      test.setTimeout(900_000);
      if (ssr) {
        await app.run('ng', 'add', '@angular/ssr', '--skip-confirmation');
        app.edit('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
      }
      await withChanges(app, async () => {
        // The page of `ng new` has styles that a strict policy forbids.
        app.write('src/app/app.html', '<router-outlet />');
        showAvatar(app);
        app.edit('src/index.html', '<app-root', `$& ngCspNonce="${NONCE}"`);
        await app.run('ng', 'build');
      });
      site = await serveBuild(app, { ssr });
    });
    test.afterAll(() => site?.close());

    for (const [title, journey] of [
      ['a pick before the code has come works, and nothing shifts', pickBeforeTheCode],
      [
        'a chunk that fails to load gives an error, keeps the pick, and can be tried again',
        pickWhileChunksFail,
      ],
      ['a pick and an edit work offline once the page has settled', pickOffline],
      ['it all works under a strict Content Security Policy', uploadUnderStrictPolicy],
    ]) {
      test(title, async ({ page }) => {
        const errors = watchErrors(page);
        await journey(page, site);
        expect([errors, site.log()]).toEqual([[], '']);
      });
    }
  });
}

// Last, because a failure skips the tests after it.
test('the avatar adds little to the first load, and stays within the budgets', () => {
  expect(measured).toHaveLength(3);
  for (const { way, added, limit, output } of measured) {
    expect.soft(added, way).toBeLessThanOrEqual(limit);
    expect.soft(output, way).not.toMatch(/warning/i);
  }
});
