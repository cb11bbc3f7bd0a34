import { test as base, expect } from '@playwright/test';
import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { watchErrors } from '../../e2e/support/test';
import { startServers } from '../../server/servers';
import { noise } from '../../soak/chance';
import { startLine } from './line';

// Each loads on need, as these libraries take seconds to load.
const SERVERS = {
  api: async () => (await import('../servers/api')).startApi(),
  graphql: async () => (await import('../servers/yoga')).startYoga(),
  azure: async (line) => (await import('../servers/azurite')).startAzurite(line),
  firebase: async () => (await import('../servers/firebase')).startFirebase(),
  supabase: async () => (await import('../servers/supabase')).startSupabase(),
};
export const BACKENDS = Object.keys(SERVERS);

async function startDemoServers() {
  const { url, close } = await startServers();
  const count = async () => (await (await fetch(`${url}/api/files`)).json()).length;
  return { url, port: Number(new URL(url).port), count, close };
}

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** A PNG of noise, for `setInputFiles`. It has no metadata to lose, so the field sends these very bytes. */
export async function makeNoise(name, side = 16) {
  const raw = { width: side, height: side, channels: 3 };
  const buffer = await sharp(noise(name, side * side * 3), { raw })
    .png({ compressionLevel: 0 })
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  line: async ({}, use) => {
    const line = await startLine();
    await use(line);
    await line.close();
  },

  /** Opens the app with this query, and the first time starts the server for its `to`. A page error fails the test. */
  open: async ({ page, line }, use) => {
    const errors = watchErrors(page);
    await use(async (query) => {
      line.server ??= await (SERVERS[query.to] ?? startDemoServers)(line);
      await page.goto(`${line.url}/?${new URLSearchParams({ ...query, vendorPort: line.vendorPort })}`);
      await page.waitForFunction(() => 'app' in window);
      await page.evaluate(async () => void (await window.signedIn));
    });
    expect(errors).toEqual([]);
  },
});

export { expect };
