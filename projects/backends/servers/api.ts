import { buffer } from 'node:stream/consumers';
import { sendJson } from '../../server/http';
import { REFUSED, listen } from './listen';

/** The server of `openapi.json`. */
export async function startApi() {
  const photos = new Map();
  const put = async (request, response) => {
    const form = await new Response(await buffer(request), { headers: request.headers }).formData();
    const file = form.get('file');
    if (file.name === REFUSED.name) {
      const problem = { type: 'about:blank', title: 'Unprocessable Content', detail: REFUSED.message };
      return response
        .writeHead(422, { 'content-type': 'application/problem+json' })
        .end(JSON.stringify(problem));
    }
    photos.set(request.url, Buffer.from(await file.arrayBuffer()));
    return sendJson(response, 200, { url: request.url });
  };
  const server = await listen((request, response) => {
    if (request.method === 'GET') response.end(photos.get(request.url));
    else put(request, response).catch(() => response.destroy());
  });
  return { ...server, count: async () => photos.size };
}
