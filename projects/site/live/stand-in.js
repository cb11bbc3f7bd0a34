/* global self, caches, crypto, setTimeout, Response */
// A service worker that answers as projects/server does, so that the demo's examples run unchanged on a static
// host. What they upload stays in this browser's cache storage.

const API = `${self.registration.scope}api`;
/** How long an upload takes, in milliseconds, so that it can be seen and cancelled. */
const UPLOAD_TIME = 1200;

const ROUTES = [
  [/^POST (?:multipart|private\/pictures)$/, addFile],
  [/^GET files$/, listFiles],
  [/^GET files\/(\w+)$/, (cache, request, id) => cache.match(`${API}/files/${id}`)],
  [/^DELETE files\/(\w+)$/, removeFile],
  [/^GET products\/([\w-]+)$/, (cache, request, id) => cache.match(`${API}/products/${id}`)],
  [/^PUT products\/([\w-]+)$/, saveProduct],
  [/^GET messages$/, async (cache) => Response.json(await messagesIn(cache))],
  [/^POST messages$/, addMessage],
];

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('fetch', (event) => {
  const { request } = event;
  // The examples ask /api at the host's root. A stored file lies in the scope, where a new tab reaches it too.
  const prefix = [`${API}/`, `${self.location.origin}/api/`].find((one) => request.url.startsWith(one));
  if (prefix) event.respondWith(answer(request, request.url.slice(prefix.length).split('?')[0]));
});

async function answer(request, path) {
  const cache = await caches.open(API);
  for (const [pattern, handler] of ROUTES) {
    const match = pattern.exec(`${request.method} ${path}`);
    const response = match && (await handler(cache, request, match[1]));
    if (response) return response;
  }
  return Response.json({ message: 'There is no such thing.' }, { status: 404 });
}

async function addFile(cache, request) {
  const file = (await request.formData()).get('file');
  await new Promise((resolve) => setTimeout(resolve, UPLOAD_TIME));
  const id = crypto.randomUUID().replaceAll('-', '');
  const stored = { id, name: file.name, type: file.type, size: file.size, url: `${API}/files/${id}` };
  const headers = {
    'content-security-policy': 'sandbox',
    'stored-file': encodeURIComponent(JSON.stringify(stored)),
  };
  await cache.put(stored.url, new Response(file, { headers }));
  return Response.json(stored, { status: 201 });
}

async function listFiles(cache) {
  const described = (await cache.matchAll()).flatMap(({ headers }) => headers.get('stored-file') ?? []);
  return Response.json(described.map((text) => JSON.parse(decodeURIComponent(text))).reverse());
}

async function removeFile(cache, request, id) {
  return (await cache.delete(`${API}/files/${id}`)) && new Response(null, { status: 204 });
}

async function saveProduct(cache, request, id) {
  const product = await request.json();
  await cache.put(`${API}/products/${id}`, Response.json(product));
  return Response.json(product);
}

async function messagesIn(cache) {
  return (await (await cache.match(`${API}/messages`))?.json()) ?? [];
}

async function addMessage(cache, request) {
  const messages = [...(await messagesIn(cache)), await request.json()];
  await cache.put(`${API}/messages`, Response.json(messages));
  return Response.json(messages, { status: 201 });
}
