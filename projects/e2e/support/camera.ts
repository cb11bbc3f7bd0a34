import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChromium, quietChromium } from '../../tools/browsers';
import { root } from '../../tools/run';

/** Writes a film of 1600 × 1200 whose left half is red and whose right half is blue, and gives its path. */
function writeFilm() {
  const [width, height] = [1600, 1200];
  const plane = (step, left, right) => {
    const row = Buffer.alloc(width / step, right).fill(left, 0, width / step / 2);
    return Buffer.alloc((width * height) / step ** 2, row);
  };
  const header = Buffer.from(`YUV4MPEG2 W${width} H${height} F5:1 Ip A1:1 C420jpeg\nFRAME\n`);
  const path = join(root, 'tmp/camera.y4m');
  mkdirSync(join(root, 'tmp'), { recursive: true });
  writeFileSync(path, Buffer.concat([header, plane(1, 81, 41), plane(2, 90, 240), plane(2, 240, 110)]));
  return path;
}

/** Chromium with one fake camera that shows that film. */
export const withFakeCamera = {
  launchOptions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    ({}, use) =>
      use({
        executablePath: findChromium(),
        args: [
          ...quietChromium,
          '--use-fake-device-for-media-stream',
          `--use-file-for-fake-video-capture=${writeFilm()}`,
        ],
      }),
    { scope: 'worker' },
  ],
};

/** Runs in the page: keeps every track in `tracks`, and lets a test put itself `before` each request. */
export function watchCamera() {
  const { mediaDevices } = navigator;
  const request = mediaDevices.getUserMedia.bind(mediaDevices);
  const list = mediaDevices.enumerateDevices.bind(mediaDevices);
  window.tracks = [];
  mediaDevices.getUserMedia = async (constraints) => {
    await window.before?.(constraints);
    const stream = await request(constraints);
    window.tracks.push(...stream.getTracks());
    return stream;
  };
  // A film gives only one camera.
  mediaDevices.enumerateDevices = async () => [...(await list()), ...(window.otherCameras ?? [])];
}
