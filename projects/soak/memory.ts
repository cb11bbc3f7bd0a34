import { setTimeout } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';

/** By how much each figure may exceed its first sample. The heap's share is for code that V8 compiles late. */
const ALLOWED_GROWTH = { 'heap kB': 1500, 'DOM nodes': 20, listeners: 20, blobs: 10, 'storage keys': 0 };

export type MemorySample = Record<keyof typeof ALLOWED_GROWTH, number>;

/** What the page holds after a forced collection. */
export async function sampleMemory(page: Page, devTools: CDPSession): Promise<MemorySample> {
  await page.waitForFunction(() => !document.querySelector('intake-field-tile'));
  // Finalizers run between collections, and may free more.
  for (let round = 0; round < 3; round++) {
    await setTimeout(300);
    await devTools.send('HeapProfiler.collectGarbage');
  }
  const blobs = await countBlobs(devTools);
  const { usedSize } = await devTools.send('Runtime.getHeapUsage');
  const { nodes, jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  return {
    'heap kB': Math.round(usedSize / 1000),
    'DOM nodes': nodes,
    listeners: jsEventListeners,
    blobs,
    'storage keys': await page.evaluate(() => soak.storageKeys()),
  };
}

/** Their bytes are not on the heap, where a leak of tiny pictures would hardly show. */
async function countBlobs(devTools: CDPSession): Promise<number> {
  const objectGroup = 'soak';
  const prototype = await devTools.send('Runtime.evaluate', { expression: 'Blob.prototype', objectGroup });
  const prototypeObjectId = prototype.result.objectId as string;
  const { objects } = await devTools.send('Runtime.queryObjects', { prototypeObjectId, objectGroup });
  const { result } = await devTools.send('Runtime.callFunctionOn', {
    objectId: objects.objectId,
    functionDeclaration: 'function () { return this.length; }',
  });
  await devTools.send('Runtime.releaseObjectGroup', { objectGroup });
  return result.value;
}

export function judgeMemory(first: MemorySample, last: MemorySample): string[] {
  return (Object.keys(ALLOWED_GROWTH) as (keyof MemorySample)[])
    .filter((figure) => last[figure] - first[figure] > ALLOWED_GROWTH[figure])
    .map((figure) => `Memory grows: ${figure} from ${first[figure]} to ${last[figure]}.`);
}
