import { expect } from '@playwright/test';
import sharp from 'sharp';
import { nextFrame } from './gestures';
import { colourAt, distance, makeFile, pixelsOf } from './pictures';

const pictures = new Map();

/** A generated picture, made once, in the form that Playwright's `setInputFiles` takes. */
export async function photo(name, width, height, options = {}) {
  const key = JSON.stringify([width, height, options]);
  if (!pictures.has(key)) pictures.set(key, await makeFile(name, width, height, options));
  return { ...pictures.get(key), name };
}

/** A GIF of 40 × 40 that is red, then blue. */
export async function animation(name) {
  const frames = ['red', 'blue'].map((background) =>
    sharp({ create: { width: 40, height: 40, channels: 3, background } })
      .png()
      .toBuffer(),
  );
  const gif = sharp(await Promise.all(frames), { join: { animated: true } }).gif({ delay: [100, 60_000] });
  return { name, mimeType: 'image/gif', buffer: await gif.toBuffer() };
}

/** A handle to a File in the page. */
export function fileIn(page, { name, mimeType, buffer }) {
  return page.evaluateHandle(
    ([name, type, base64]) =>
      new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name, { type }),
    [name, mimeType, Buffer.from(buffer).toString('base64')],
  );
}

/** The bytes of the Blob that a function gives in the page. */
export async function bytesOf(page, give, argument = undefined) {
  const blob = await page.evaluateHandle(give, argument);
  const url = await blob.evaluate(
    (blob) =>
      new Promise((resolve, onerror) => {
        const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror });
        reader.readAsDataURL(blob);
      }),
  );
  return Buffer.from(url.split(',')[1], 'base64');
}

/** Sets several of the case's signals at once, and waits until its bindings have followed. */
export async function setSignals(page, values) {
  await page.evaluate(
    (values) => act(() => Object.entries(values).forEach(([name, value]) => app[name].set(value))),
    values,
  );
  await nextFrame(page);
}

/** Clicks what opens a file chooser, and chooses. */
export async function choose(page, opener, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(files);
}

/** What the screen shows where an element is, or in the largest part of it that has a ratio. */
export async function screenOf(locator, ratio = undefined) {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  ratio ??= box.width / box.height;
  const [width, height] = [Math.min(box.width, box.height * ratio), Math.min(box.height, box.width / ratio)];
  const clip = { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
  return pixelsOf(await locator.page().screenshot({ clip }));
}

/** Points that keep clear of a frame's handles and grid, and lie inside a circle. */
const SAMPLES = [0.2, 0.45, 0.8].flatMap((u) => [0.2, 0.55, 0.8].map((v) => [u, v]));
const sample = ({ at, width, height }, u, v) => at(u * width, v * height);

/** Expects an element to come to show `crop` of a generated picture, or all of it. */
export async function expectShown(locator, picture, crop = { x: 0, y: 0, ...picture }) {
  const worst = async () => {
    const screen = await screenOf(locator, crop.width / crop.height);
    const errors = SAMPLES.map(([u, v]) => {
      const [x, y] = [(crop.x + u * crop.width) / picture.width, (crop.y + v * crop.height) / picture.height];
      return distance(sample(screen, u, v), colourAt(x, y).slice(0, 2));
    });
    return Math.max(...errors);
  };
  await expect.poll(worst).toBeLessThanOrEqual(6);
}

/** Expects a file made of a generated picture to be what a screenshot showed. */
export async function expectSame(screen, bytes) {
  const file = await pixelsOf(bytes);
  expect(file.width / file.height).toBeCloseTo(screen.width / screen.height, 1);
  for (const [u, v] of SAMPLES) {
    const error = distance(sample(screen, u, v), sample(file, u, v).slice(0, 2));
    expect(error, `at ${u}, ${v}`).toBeLessThanOrEqual(6);
  }
}

/** Counts the jobs sent to workers in `jobs`. After `hold()` they wait, until `release()`. */
export function watchWorkers(page) {
  return page.addInitScript(() => {
    let held = null;
    const { postMessage } = Worker.prototype;
    Object.assign(window, {
      jobs: [],
      hold: () => (held = []),
      release: () => (held.splice(0).forEach((send) => send()), (held = null)),
    });
    Worker.prototype.postMessage = function (...message) {
      if (message[0].job) window.jobs.push(message[0].job);
      const send = () => postMessage.apply(this, message);
      if (held) held.push(send);
      else send();
    };
  });
}

/** Collects in `spoken` what the library's live regions say. */
export function watchSpeech(page) {
  return page.evaluate(() => {
    window.spoken = [];
    new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes) {
        if (target.matches('.intake-announcer') && addedNodes.length) window.spoken.push(target.textContent);
      }
    }).observe(document.body, { childList: true, subtree: true });
  });
}
