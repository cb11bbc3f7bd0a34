import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium, firefox, type Browser } from 'playwright-core';
import { findChromium, findFirefox, findWebKitDriver, quietChromium } from './browsers';
import { freePort } from './free-port';

export type EngineName = 'chromium' | 'firefox' | 'webkit';

interface Point {
  x: number;
  y: number;
}

const WEBDRIVER_KEYS = { Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014', r: 'r' };

/** One tab of any of the three browsers. Arguments and results cross as JSON. */
export interface Engine {
  goto(url: string): Promise<void>;
  evaluate<R, A>(fn: (arg: A) => R | Promise<R>, arg?: A): Promise<R>;
  /** Presses the real mouse at the first point, moves through the others, and lets go. */
  mouse(...points: Point[]): Promise<void>;
  press(key: keyof typeof WEBDRIVER_KEYS): Promise<void>;
  close(): Promise<void>;
}

export function launchBrowser(name: 'chromium' | 'firefox'): Promise<Browser> {
  return name === 'chromium'
    ? chromium.launch({ executablePath: findChromium(), args: quietChromium })
    : firefox.launch({ channel: 'moz-firefox', executablePath: findFirefox() });
}

/** A script that gives the outcome as text, so that all drivers carry results and errors alike. */
function script(fn: unknown, arg: unknown): string {
  return `(async () => { const __name = (f) => f;
    try { return JSON.stringify({ value: await (${String(fn)})(${JSON.stringify(arg)}) }); }
    catch (e) { return JSON.stringify({ error: [e?.code, e, e?.stack].join(' ') }); } })()`;
}

function outcome<R>(text: unknown): R {
  const { value, error } = JSON.parse(String(text)) as { value: R; error?: string };
  if (error) throw new Error(error);
  return value;
}

/** Playwright cannot drive the system's WebKitGTK, so this speaks the few WebDriver calls it needs. */
async function launchWebKit(): Promise<Engine> {
  const xvfb = spawn(process.env['XVFB_BIN'] ?? 'Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const display = `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`;
  const port = await freePort();
  const driver = spawn(findWebKitDriver() ?? '', [`--port=${port}`], {
    env: { ...process.env, DISPLAY: display },
    stdio: 'ignore',
  });
  const call = async (method: string, path: string, body?: unknown): Promise<unknown> => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(JSON.stringify(value));
    return value;
  };
  for (let tries = 0; tries < 200 && !(await call('GET', '/status').catch(() => null)); tries++)
    await sleep(50);
  const capabilities = { alwaysMatch: { timeouts: { script: 280_000 } } };
  const { sessionId } = (await call('POST', '/session', { capabilities })) as { sessionId: string };
  const session = `/session/${sessionId}`;
  const act = async (type: string, actions: object[]): Promise<void> =>
    void (await call('POST', `${session}/actions`, { actions: [{ type, id: type, actions }] }));
  return {
    mouse: (...points) => {
      const [first, ...rest] = points.map(({ x, y }) => ({
        type: 'pointerMove',
        x: Math.round(x),
        y: Math.round(y),
      }));
      return act('pointer', [
        first,
        { type: 'pointerDown', button: 0 },
        ...rest,
        { type: 'pointerUp', button: 0 },
      ]);
    },
    press: (key) =>
      act(
        'key',
        ['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[key] })),
      ),
    goto: async (url) => void (await call('POST', `${session}/url`, { url })),
    evaluate: async (fn, arg) =>
      outcome(
        await call('POST', `${session}/execute/async`, {
          script: `${script(fn, arg)}.then(arguments[0])`,
          args: [],
        }),
      ),
    close: async () => {
      await call('DELETE', session).catch(() => null);
      driver.kill();
      xvfb.kill();
    },
  };
}

export async function launchEngine(name: EngineName): Promise<Engine> {
  if (name === 'webkit') return launchWebKit();
  const browser = await launchBrowser(name);
  const page = await browser.newPage();
  return {
    goto: async (url) => void (await page.goto(url)),
    evaluate: async (fn, arg) => outcome(await page.evaluate(script(fn, arg))),
    mouse: async (first, ...rest) => {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}
