import { execFile, spawn, spawnSync } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';

const PROGRAMS = ['ceph', 'ceph-mon', 'ceph-osd', 'monmaptool', 'radosgw', 'radosgw-admin'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** One monitor, one storage daemon that keeps all in memory, and the S3 gateway. Each listens on loopback alone. */
const configuration = ({ folder, fsid, monitor, port }) => `
[global]
fsid = ${fsid}
mon host = ${monitor}
public addr = 127.0.0.1
cluster addr = 127.0.0.1
auth cluster required = none
auth service required = none
auth client required = none
ms mon client mode = crc
run dir = ${folder}
crash dir = ${folder}
admin socket = ${folder}/$name.asok
log file = ${folder}/$name.log
mon cluster log file = ${folder}/cluster.log
mon data = ${folder}/mon
mon data avail crit = 0
osd data = ${folder}/osd
osd objectstore = memstore
osd crush chooseleaf type = 0
osd pool default size = 1
osd pool default pg num = 1
osd pool default pgp num = 1
osd pool default pg autoscale mode = off
rgw data = ${folder}
rgw frontends = beast endpoint=127.0.0.1:${port}
rgw thread pool size = 16
`;

/** Starts a Ceph cluster in a temporary folder. `close` ends its daemons and removes the folder. */
export async function startCeph() {
  const missing = PROGRAMS.filter((name) => spawnSync(name, ['--version']).error);
  if (missing.length) {
    throw new Error(`Not found: ${missing.join(', ')}. On Debian: apt-get install radosgw ceph-mon ceph-osd`);
  }
  const folder = mkdtempSync(join(tmpdir(), 'ceph-'));
  const [fsid, monitor, port] = [randomUUID(), `[v2:127.0.0.1:${await freePort()}]`, await freePort()];
  const env = { ...process.env, CEPH_CONF: join(folder, 'ceph.conf') };
  writeFileSync(env.CEPH_CONF, configuration({ folder, fsid, monitor, port }));
  for (const name of ['mon', 'osd']) mkdirSync(join(folder, name));

  const daemons = [];
  const run = (program, ...args) => promisify(execFile)(program, args, { env, timeout: 120_000 });
  const start = (program, ...args) => daemons.push(spawn(program, ['-f', ...args], { env, stdio: 'ignore' }));
  const isRunning = ({ exitCode, signalCode }) => exitCode === null && !signalCode;
  const kill = () =>
    daemons.filter(isRunning).map((daemon) => (daemon.kill('SIGKILL'), once(daemon, 'exit')));
  process.once('exit', kill);
  const close = async () => {
    await Promise.all(kill());
    rmSync(folder, { recursive: true, force: true });
  };

  try {
    const map = join(folder, 'monmap');
    await run('monmaptool', '--create', '--fsid', fsid, '--addv', 'a', monitor, map);
    await run('ceph-mon', '--mkfs', '-i', 'a', '--monmap', map);
    start('ceph-mon', '-i', 'a', '--public-addrv', monitor);
    const uuid = randomUUID();
    await run('ceph', 'osd', 'new', uuid);
    await run('ceph-osd', '--mkfs', '-i', '0', '--osd-uuid', uuid);
    start('ceph-osd', '-i', '0');

    const credentials = { accessKeyId: 'tests', secretAccessKey: randomBytes(20).toString('hex') };
    const keys = [`--access-key=${credentials.accessKeyId}`, `--secret=${credentials.secretAccessKey}`];
    await run('radosgw-admin', 'user', 'create', '--uid=tests', '--display-name=Tests', ...keys);
    start('radosgw', '-n', 'client.gateway');

    const url = `http://127.0.0.1:${port}`;
    for (let tries = 0; !(await fetch(url).catch(() => undefined)); tries++) {
      if (tries > 120 || !daemons.every(isRunning)) {
        const log = readFileSync(join(folder, 'client.gateway.log'), 'utf8').slice(-2000);
        throw new Error(`The gateway did not start.\n${log}`);
      }
      await setTimeout(500);
    }
    return { url, credentials, close };
  } catch (error) {
    await close();
    throw error;
  }
}
