import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { listen } from './listen';

const load = (name) => createRequire(import.meta.url)(`firebase-tools/lib/emulator/storage/${name}`);

/** The endpoints of the Storage emulator. Its rules run in a jar that it would download, so all is allowed here. */
export async function startFirebase() {
  const folder = mkdtempSync(join(tmpdir(), 'intake-firebase-'));
  const files = new Map();
  const persistence = new (load('persistence').Persistence)(folder);
  const allow = { validate: async () => true };
  const noFunctions = { dispatch: async () => undefined };
  const { StorageLayer } = load('files');
  const storageLayer = new StorageLayer(
    'demo-photos',
    files,
    new Map(),
    allow,
    allow,
    persistence,
    noFunctions,
  );
  const app = await load('server').createApp('demo-photos', {
    storageLayer,
    adminStorageLayer: storageLayer,
    uploadService: new (load('upload').UploadService)(persistence),
    rulesManager: { getRuleset: () => ({}) },
  });
  const server = await listen(app);
  load('../registry').EmulatorRegistry.set('storage', {
    getInfo: () => ({ host: '127.0.0.1', port: server.port }),
  });
  return {
    ...server,
    count: async () => files.size,
    close: async () => {
      await server.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
