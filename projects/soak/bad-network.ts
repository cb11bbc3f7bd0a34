import type { IncomingMessage, ServerResponse } from 'node:http';
import { forward } from '../server/forward';
import { header } from '../server/http';
import { cutAfter } from '../server/lines';
import { startServers, type Arrival } from '../server/servers';
import { serveFolders } from '../tools/static-server';
import { chance } from './chance';
import { Resumes } from './resumes';

const PAGE =
  '<!doctype html><title>Soak</title><soak-form></soak-form><script type="module" src="main.js"></script>';

/** The share of requests that meets each fault. */
const FAULTS = { cuts: 0.02, 'lost answers': 0.02, '503s': 0.01, stalls: 0.002 };
/** A body of this size is cut half of the time, so that its upload has to resume. */
const LARGE_BODY = 256 * 1024;

type Fault = keyof typeof FAULTS;
export type NetworkEvent = Fault | 'requests' | 'unanswered' | 'resumed';

export interface BadNetwork {
  url: string;
  arrivals(): Promise<Arrival[]>;
  /** A stored file, fetched past the proxy. */
  fileAt(path: string): Promise<Buffer>;
  restart(): Promise<void>;
  close(): Promise<void>;
}

/** Serves the app, and the project's servers behind a proxy that breaks requests. */
export async function startBadNetwork(options: {
  app: string;
  folder: string;
  seed: string;
  note(event: NetworkEvent): void;
}): Promise<BadNetwork> {
  const { app, folder, seed, note } = options;
  let servers = await startServers({ folder });
  const port = Number(new URL(servers.url).port);
  const random = chance(`${seed} faults`);
  const resumes = new Resumes(() => note('resumed'));

  const drawFault = (size: number): Fault | undefined => {
    if (size > LARGE_BODY && random() < 0.5) return 'cuts';
    let left = random();
    return (Object.keys(FAULTS) as Fault[]).find((fault) => (left -= FAULTS[fault]) < 0);
  };

  const pass = (request: IncomingMessage, response: ServerResponse, url: URL): void => {
    const size = Number(header(request, 'content-length') ?? 0);
    const fault = drawFault(size);
    note('requests');
    if (fault) note(fault);
    resumes.asked(request, url);
    // On a reused connection, the browser would repeat a cut request by itself.
    response.shouldKeepAlive = false;
    response.once('close', () => response.writableFinished || note('unanswered'));
    if (fault === 'stalls') return void request.resume();
    if (fault === '503s') return void request.resume().once('end', () => response.writeHead(503).end());
    void forward(request, response, {
      port,
      path: url.pathname + url.search,
      through: fault === 'cuts' ? cutAfter(size * random()) : undefined,
      onAnswer: (answer) => {
        if (fault === 'lost answers') return false;
        resumes.answered(url, answer);
        return true;
      },
    });
  };

  const site = await serveFolders({ '/': app }, (request, response, url) => {
    if (url.pathname === '/') response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
    else if (url.pathname.startsWith('/api/')) pass(request, response, url);
    else return false;
    return true;
  });

  return {
    url: site.url,
    arrivals: async () => (await fetch(`${servers.url}/api/arrivals`)).json(),
    fileAt: async (path) => Buffer.from(await (await fetch(servers.url + path)).arrayBuffer()),
    restart: async () => {
      await servers.close();
      servers = await startServers({ folder, port });
    },
    close: async () => {
      await site.close();
      await servers.close();
    },
  };
}
