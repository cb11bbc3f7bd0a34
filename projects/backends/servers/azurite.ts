import { BlobServiceClient, StorageSharedKeyCredential } from '@azure/storage-blob';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { forward } from '../../server/forward';
import { readJson, sendJson } from '../../server/http';
import { allowOrigin, sign } from '../tmp/recipes/azure-server';
import { listen } from './listen';

const ACCOUNT = 'tests';

async function spawnAzurite(key) {
  const main = createRequire(import.meta.url).resolve('azurite/dist/src/blob/main.js');
  const flags = ['--inMemoryPersistence', '--disableTelemetry', '--skipApiVersionCheck', '--silent'];
  const child = spawn(process.execPath, [main, '--blobHost=127.0.0.1', '--blobPort=0', ...flags], {
    env: { ...process.env, AZURITE_ACCOUNTS: `${ACCOUNT}:${key}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout)) {
    const port = /successfully listens on .*:(\d+)/.exec(line)?.[1];
    if (port) return { child, port: Number(port) };
  }
  throw new Error('Azurite did not start.');
}

/** Azurite, and the app's server that signs for it with the code of the docs. */
export async function startAzurite(line) {
  const key = randomBytes(32).toString('base64');
  const { child, port } = await spawnAzurite(key);
  const credential = new StorageSharedKeyCredential(ACCOUNT, key);
  const storage = new BlobServiceClient(`http://127.0.0.1:${port}/${ACCOUNT}`, credential);
  const { containerClient } = await storage.createContainer('photos', { access: 'blob' });
  await allowOrigin(storage, line.url);

  const answer = async (request, response) => {
    const { idempotencyKey } = await readJson(request);
    const { url } = await sign(storage, 'user', idempotencyKey, request.headers['x-expired'] ? -1 : 15);
    sendJson(response, 200, { url: url.replace(`:${port}/`, `:${line.vendorPort}/`) });
  };
  const server = await listen((request, response) =>
    request.url === '/api/sas'
      ? answer(request, response).catch(() => response.destroy())
      : forward(request, response, { port, path: request.url }),
  );
  return {
    ...server,
    signsAt: '/api/sas',
    count: async () => (await containerClient.listBlobsFlat().byPage().next()).value.segment.blobItems.length,
    close: async () => {
      await server.close();
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
  };
}
