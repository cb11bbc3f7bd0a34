import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import type { AppPage } from './app/main';
import type { Photo } from './photos';
import { percentile, printTable } from './report';

declare const appPage: AppPage;

const MOVES = 240;

/** Swings the mouse to and fro about a point of the frame, with its button down. */
async function drag(page: Page, [across, down]: number[], tool?: string): Promise<string[]> {
  const frame = page.locator('.intake-frame');
  await frame.press('+');
  if (tool) await page.getByRole('button', { name: tool, exact: true }).click();
  await sleep(2000);
  const box = await frame.boundingBox();
  if (!box) throw new Error('The frame is not shown.');
  const [x, y] = [box.x + box.width * across, box.y + box.height * down];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.evaluate(() => appPage.startFrames());
  for (let move = 0; move < MOVES; move++) {
    const swing = 30 * (Math.cos(move / 10) - 1);
    await Promise.all([page.mouse.move(x + swing, y + swing / 2), sleep(8)]);
  }
  const frames = await page.evaluate(() => appPage.stopFrames());
  await page.mouse.up();
  return [
    String(frames.length),
    ...[0.5, 0.95, 1].map((share) => `${percentile(frames, share).toFixed(1)} ms`),
  ];
}

export async function benchDrag(page: Page, photo: Photo): Promise<void> {
  const rows = [['', 'frames', 'median', '95th percentile', 'longest']];
  for (const [name, mode, grip, tool] of [
    ['move the frame', 'frame', [0.5, 0.5]],
    ['resize the frame', 'frame', [0.995, 0.995]],
    ['pan the picture', 'pan', [0.5, 0.5]],
    ['draw a redaction', 'frame', [0.5, 0.5], 'Redaction'],
    ['draw with the pen', 'frame', [0.5, 0.5], 'Pen'],
  ] as const) {
    await page.reload();
    await page.waitForFunction(() => 'appPage' in window);
    const cropper = { name: photo.name, mode, tools: tool?.toLowerCase() ?? '' };
    await page.evaluate(({ name, mode, tools }) => appPage.openCropper(name, mode, tools), cropper);
    rows.push([name, ...(await drag(page, [...grip], tool))]);
  }
  printTable(`Frame times while dragging on ${photo.label}`, rows);
}
