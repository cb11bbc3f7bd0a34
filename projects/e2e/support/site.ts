import { build } from 'esbuild';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { corpusFolder } from '../../tools/corpus';
import { loaderAttribute } from '../../tools/loader-attribute';
import { root } from '../../tools/run';
import { serveFolders } from '../../tools/static-server';

/**
 * Serves the pages that the browser tests open:
 * `/?case=NAME[&zone]` an Angular test case, `/lab/[?csp=…]` the entry points that need no Angular,
 * `/corpus/` the public pictures, and `/scratch/` whatever a test writes to the `scratch` folder.
 */
export async function startSite() {
  mkdirSync(join(root, 'tmp'), { recursive: true });
  const scratch = mkdtempSync(join(root, 'tmp/site-'));
  let lab;
  const server = await serveFolders(
    {
      '/lab/': join(scratch, 'lab'),
      '/scratch/': scratch,
      '/corpus/': corpusFolder,
      '/': join(root, 'tmp/cases'),
    },
    async (_request, response, { pathname, searchParams }) => {
      // The lab is built once, and a browser keeps the compiled code only of what it may cache.
      if (/^\/lab\/.+\.js$/.test(pathname)) response.setHeader('cache-control', 'max-age=3600');
      if (pathname !== '/' && pathname !== '/lab/') return false;
      response.setHeader('content-type', 'text/html; charset=utf-8');
      if (searchParams.has('csp')) response.setHeader('content-security-policy', searchParams.get('csp'));
      if (pathname === '/') {
        const html = readFileSync(join(root, 'tmp/cases/index.html'), 'utf8');
        response.end(
          searchParams.has('zone') ? html : html.replace(/<script src="polyfills.*?<\/script>/, ''),
        );
      } else {
        await (lab ??= build({
          entryPoints: [join(root, 'projects/e2e/support/lab.ts')],
          outdir: join(scratch, 'lab'),
          bundle: true,
          splitting: true,
          format: 'esm',
          plugins: [loaderAttribute],
          logLevel: 'error',
        }));
        response.end('<!doctype html><title>Lab</title><body><script type="module" src="lab.js"></script>');
      }
      return true;
    },
  );
  return {
    url: server.url,
    answer: server.answer,
    scratch,
    close: async () => {
      await server.close();
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}
