import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { toolEnvironment } from './run';

function find(setting: string, ...names: string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return (
    process.env[setting] ||
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

export function findChromium(): string | undefined {
  return (
    find('CHROME_BIN', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ??
    [chromium.executablePath()].find(existsSync)
  );
}

/** For tests that each open a window. The whole browser spends over a second of CPU on each window's own UI. */
export function findLightChromium(): string | undefined {
  return process.env['CHROME_BIN'] || find('CHROME_SHELL_BIN', 'chromium-headless-shell') || findChromium();
}

export function findFirefox(): string | undefined {
  return find('FIREFOX_BIN', 'firefox-esr', 'firefox');
}

/** WebKitGTK has no headless mode, so it counts as present only together with Xvfb. */
export function findWebKitDriver(): string | undefined {
  return find('XVFB_BIN', 'Xvfb') && find('WEBKIT_DRIVER_BIN', 'WebKitWebDriver');
}

function attempt(command: string): void {
  const env = { ...toolEnvironment(), DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { stdio: 'inherit', shell: true, env });
}

function canUseApt(): boolean {
  return process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
}

function installDebian(packages: string): void {
  console.log(`Installing Debian's ${packages}…`);
  attempt(`apt-get update -qq && apt-get install -y -qq ${packages} > /dev/null`);
}

/** Gets Chromium if there is none, and in CI the other two engines. Says which engines will be skipped. */
export function ensureBrowsers(): void {
  if (!findChromium() && canUseApt()) installDebian('chromium');
  if (!findChromium()) {
    console.log("No Chromium found. Downloading Playwright's build…");
    attempt('playwright install chromium');
  }
  if (!findChromium()) {
    console.error(
      'The browser tests need Chromium. Install it (apt install chromium), or set CHROME_BIN to its path.',
    );
    process.exit(1);
  }
  if (process.env['CI'] && canUseApt()) {
    if (findLightChromium() === findChromium()) installDebian('chromium-headless-shell');
    if (!findFirefox()) installDebian('firefox-esr');
    if (!findWebKitDriver()) installDebian('webkit2gtk-driver xvfb');
  }
  if (!findFirefox()) console.log('Skipping Firefox: install firefox-esr, or set FIREFOX_BIN.');
  if (!findWebKitDriver()) console.log('Skipping WebKitGTK: install webkit2gtk-driver and xvfb.');
}

/** Keeps Chromium from calling home during tests and benchmarks. */
export const quietChromium: string[] = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];
