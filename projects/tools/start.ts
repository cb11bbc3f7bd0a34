// Starts the demo's servers and the demo. PORT chooses the demo's port.
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { startServers } from '../server/servers';
import { freePort } from './free-port';
import { root, run } from './run';

run('tsx projects/tools/generate.ts');
mkdirSync(join(root, 'tmp/uploads'), { recursive: true });
const servers = await startServers({ folder: join(root, 'tmp/uploads') });
const proxy = join(root, 'tmp/proxy.mjs');
// By itself, the dev server would answer a connection that the flaky line has cut with a 500.
const passOnCuts = "(proxy) => proxy.on('error', (_error, _request, response) => response.destroy())";
writeFileSync(proxy, `export default { '/api/**': { target: '${servers.url}', configure: ${passOnCuts} } };`);

const port = Number(process.env['PORT']) || (await freePort(4200));
const cli = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
const args = ['serve', 'demo', '--host=127.0.0.1', `--port=${port}`, `--proxy-config=${proxy}`];
console.log(`\nBuilding the demo for http://127.0.0.1:${port}/ (uploads go to tmp/uploads)…`);
const demo = spawn(process.execPath, [cli, ...args], { cwd: root, stdio: 'inherit' });

for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => demo.kill());
demo.on('exit', (code) => void servers.close().finally(() => process.exit(code ?? 0)));
