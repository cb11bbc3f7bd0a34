import { expect } from '@playwright/test';
import { join } from 'node:path';
import { forward } from '../../server/forward';
import { startServers } from '../../server/servers';
import { freePort } from '../../tools/free-port';
import { serveFolders } from '../../tools/static-server';
import { initialFiles } from './first-load';

/** Serves an app's production build, with the upload servers under `/api/`. */
export async function serveBuild(app, { ssr }) {
  const servers = await startServers();
  const renderer = ssr && (await startRenderer(app));
  const site = await serveFolders(
    { '/': join(app.folder, 'dist', app.name, 'browser') },
    async (request, response) => {
      if (request.url === '/api/avatar') request.url = '/api/multipart';
      if (await servers.handle(request, response)) return true;
      if (renderer) await forward(request, response, { port: renderer.port, path: request.url });
      return !!renderer;
    },
  );
  return {
    url: site.url,
    initialFiles: () => initialFiles(app),
    log: () => renderer?.output?.() ?? '',
    close: () => Promise.all([site.close(), servers.close(), renderer?.stop?.()]),
  };
}

async function untilListening(job, port) {
  const answers = () =>
    fetch(`http://127.0.0.1:${port}/favicon.ico`).then(({ ok }) => ok || job.output(), job.output);
  try {
    await expect.poll(answers, { timeout: 300_000 }).toBe(true);
  } catch (error) {
    await job.stop();
    throw error;
  }
  return { ...job, port, url: `http://127.0.0.1:${port}` };
}

/** The app's own Express server, but on loopback only. */
async function startRenderer(app) {
  const port = await freePort();
  const script = `(await import('./dist/${app.name}/server/server.mjs')).reqHandler.listen(${port}, '127.0.0.1')`;
  app.write('render.mjs', script);
  return untilListening(app.start('node', ['render.mjs'], { NG_ALLOWED_HOSTS: '127.0.0.1' }), port);
}

/** `ng serve`, with `/api/` passed on to another site. */
export async function ngServe(app, apiUrl) {
  const port = await freePort();
  app.write('proxy.json', JSON.stringify({ '/api/**': { target: apiUrl } }));
  // The CLI turns its cache off in CI, and with it the prebundling that a developer gets.
  await app.run('ng', 'config', 'cli.cache.environment', 'all');
  const args = ['serve', '--host=127.0.0.1', `--port=${port}`, '--proxy-config=proxy.json'];
  return untilListening(app.start('ng', args), port);
}
