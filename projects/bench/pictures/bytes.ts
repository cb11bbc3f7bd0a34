import { writeFileSync } from 'node:fs';
import { butteraugli } from './butteraugli';
import type { BytesPage } from './pages/bytes-page';
import type { Photo } from './photos';
import { geometricMean, printTable } from './report';
import type { Tab } from './tabs';

declare const bytesPage: BytesPage;

const SIDE = 1600;
const QUALITIES = [0.78, 0.85, 0.89];

interface Point {
  bytes: number;
  score: number;
}

/** The bytes at which the line through two points has a score. The logarithms of both are close to proportional. */
function bytesAt(score: number, a: Point, b: Point): number {
  return a.bytes * (b.bytes / a.bytes) ** (Math.log(score / a.score) / Math.log(b.score / a.score));
}

/** Our encoder at quality 0.85 against the browser's canvas, on the same pixels. */
export async function benchBytes(tab: Tab, photos: Photo[]): Promise<void> {
  const ratios: number[][] = [];
  for (const { name, path } of photos) {
    await tab.open('bytes');
    const encoded = await tab.evaluate((job) => bytesPage.encode(job.name, job.side, job.qualities), {
      name,
      side: SIDE,
      qualities: QUALITIES,
    });
    const [exact, ...files] = encoded.map((base64) => Buffer.from(base64, 'base64'));
    writeFileSync(`${path}.png`, exact);
    const points: Point[] = [];
    for (const file of files)
      points.push({ bytes: file.length, score: await butteraugli(`${path}.png`, file) });
    const [ours, lower, same, higher] = points;
    const equal = bytesAt(ours.score, same, ours.score > same.score ? lower : higher);
    ratios.push([ours.bytes / same.bytes, ours.score / same.score, ours.bytes / equal]);
  }
  const means = [0, 1, 2].map((at) => geometricMean(ratios.map((each) => each[at])));
  const names = [...photos.map(({ name }) => name), 'geometric mean'];
  printTable(`Our JPEG against the canvas's, at ${SIDE} px`, [
    ['', 'bytes', 'butteraugli', 'bytes at equal butteraugli'],
    ...[...ratios, means].map((each, at) => [names[at], ...each.map((ratio) => ratio.toFixed(2))]),
  ]);
}
