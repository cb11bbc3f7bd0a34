import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { forward } from '../../server/forward';
import { startServers } from '../../server/servers';
import { root } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';
import { expect, test as base, watchErrors } from './test';

export const test = base.extend({
  /** The built demo, open in the page, with its real servers. Any page error fails the test. */
  demo: async ({ page, site }, use) => {
    const servers = await startServers({ folder: mkdtempSync(join(site.scratch, 'demo-')) });
    const port = Number(new URL(servers.url).port);
    const app = await serveFolders({ '/': join(root, 'tmp/demo') }, async (request, response) => {
      if (!request.url.startsWith('/api/')) return false;
      await forward(request, response, { port, path: request.url });
      return true;
    });
    const errors = watchErrors(page);
    await page.goto(app.url);

    const list = async () => (await fetch(`${servers.url}/api/files`)).json();
    await use({
      section: (name) => page.getByRole('region', { name }),
      /** Waits until the server holds this many files, and gives the newest. */
      stored: async (count) => {
        await expect.poll(async () => (await list()).length).toBe(count);
        const [file] = await list();
        return { ...file, bytes: Buffer.from(await (await fetch(servers.url + file.url)).arrayBuffer()) };
      },
    });
    await app.close();
    await servers.close();
    expect(errors).toEqual([]);
  },
});

export { expect };
