import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serveFolders } from '../../tools/static-server';
import { picture } from './driving';

const root = fileURLToPath(new URL('../../../', import.meta.url));
export const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');

/**
 * Serves the built app, with a form upload, a tus server and a bucket.
 * `state` is what it keeps, as JSON, and `hangs(line)` says which requests it never answers.
 */
export async function serveApp(state = { keys: {}, tus: null, parts: [] }, hangs = (line) => false) {
  const files = new Map();
  /** A line for each request that carries or finishes an upload. */
  const log = [];
  const bodies = {};
  const site = await serveFolders(
    { '/': join(root, 'tmp/compat-26692f0') },
    async (request, response, { pathname }) => {
      const answer = (status, headers, body = undefined) => !!response.writeHead(status, headers).end(body);
      const json = (value) =>
        answer(200, { 'content-type': 'application/json', etag: '"tag"' }, JSON.stringify(value));
      const take = (line, body) => {
        log.push(line);
        bodies[line] = body;
        return !hangs(line);
      };
      const { method, headers } = request;
      const body = await buffer(request);

      if (pathname.startsWith('/stored/')) {
        return answer(
          200,
          { 'content-type': 'image/png' },
          files.get(pathname) ?? (await picture('')).buffer,
        );
      }
      if (pathname.startsWith('/api/check/'))
        return hangs(`check ${pathname.split('/').pop()}`) || json(null);
      if (pathname === '/api/photos') {
        const form = await new Response(body, {
          headers: { 'content-type': headers['content-type'] },
        }).formData();
        const file = form.get('file');
        const bytes = Buffer.from(await file.arrayBuffer());
        state.keys[file.name] = headers['idempotency-key'];
        if (!take(`form ${file.name}`, bytes)) return true;
        files.set(`/stored/new/${file.name}`, bytes);
        return json({ url: `/stored/new/${file.name}` });
      }
      if (pathname.startsWith('/api/tus')) {
        if (method === 'POST') {
          take('tus create', body);
          state.tus = { length: Number(headers['upload-length']), received: '' };
        } else if (method === 'PATCH') {
          if (!take(`tus from ${headers['upload-offset']}`, body)) return true;
          state.tus.received += body.toString('hex');
        }
        return answer({ POST: 201, HEAD: 200 }[method] ?? 204, {
          'tus-resumable': '1.0.0',
          'upload-offset': state.tus.received.length / 2,
          'upload-length': state.tus.length,
          location: '/api/tus/begun',
        });
      }
      if (pathname === '/api/s3/create')
        return take('s3 create', body) && json({ key: 'large.png', uploadId: 'begun' });
      if (pathname === '/api/s3/parts') return json(state.parts);
      if (pathname === '/api/s3/complete')
        return take('s3 complete', body) && json({ url: '/stored/large.png' });
      if (!pathname.startsWith('/bucket/begun/')) return false;
      const partNumber = Number(pathname.split('/').pop());
      if (!take(`s3 part ${partNumber}`, body)) return true;
      const etag = `"${md5(body)}"`;
      state.parts.push({ partNumber, etag, size: body.length });
      return answer(200, { etag });
    },
  );
  return { ...site, state, log, bodies };
}
