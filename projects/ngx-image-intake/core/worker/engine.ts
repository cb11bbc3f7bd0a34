// The render engine's entry. `projects/tools/generate.ts` bundles it into one self-contained function of `scope`.
import type { Answer, Failure, Greeting, Request } from '../src/render/job';
import { forget } from './decode-cache';
import { runJob } from './run-job';

/** A worker's global scope, or a message port where the engine runs on the page. */
declare const scope: MessagePort;

let running: AbortController | undefined;

async function serve({ data }: MessageEvent<Request>): Promise<void> {
  if ('abort' in data) return running?.abort();
  if ('forget' in data) return forget(data.forget);
  running = new AbortController();
  try {
    const result = await runJob(data.job, running.signal);
    scope.postMessage({ result } satisfies Answer, 'close' in result ? [result] : []);
  } catch (error) {
    const { failure = 'other', message } = Object(error) as { failure?: Failure; message?: string };
    scope.postMessage({ failure, detail: message } satisfies Answer);
  }
}

function greet(lock?: string): void {
  scope.postMessage({ lock } satisfies Greeting);
}

scope.onmessage = serve;
if ('navigator' in scope && navigator.locks) {
  const lock = `ngx-image-intake ${Math.random()}`;
  navigator.locks.request(lock, () => new Promise(() => greet(lock))).catch(() => greet());
} else greet();
