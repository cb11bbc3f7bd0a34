import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serveFolders } from '../tools/static-server';

const root = fileURLToPath(new URL('../../', import.meta.url));

/** Serves the built app. `/store` takes any upload, and `/files/begun` is a tus upload that has 4 of 10 bytes. */
export async function serveApp() {
  const bodies = [];
  const tusRequests = [];
  const site = await serveFolders(
    { '/': join(root, 'tmp/compat') },
    async (request, response, { pathname }) => {
      const answer = (status, headers, body = undefined) => !!response.writeHead(status, headers).end(body);
      if (pathname === '/refuse') return answer(418, {}, '{}');
      if (pathname === '/store' && request.method !== 'GET') {
        bodies.push(await buffer(request));
        return answer(200, { etag: '"tag"' }, JSON.stringify({ url: `/stored/${bodies.length}.png` }));
      }
      if (!pathname.startsWith('/files')) return false;
      const body = await buffer(request);
      tusRequests.push(`${request.method} ${pathname} ${body}`.trim());
      const offset = tusRequests.some((line) => line.startsWith('PATCH')) ? 10 : 4;
      return answer(request.method === 'HEAD' ? 200 : 204, {
        'tus-resumable': '1.0.0',
        'upload-offset': offset,
        'upload-length': 10,
      });
    },
  );
  return { ...site, bodies, tusRequests };
}
