/** @jest-environment node */
import { readBlobs } from './read-blobs';

const bad = new Blob([new Uint8Array([0xff])]);
const turn = () => new Promise((resolve) => setTimeout(resolve));

/** A Blob whose read waits for `finish()`. */
function slow(text) {
  const blob = new Blob([text]);
  blob.arrayBuffer = jest.fn(
    () => new Promise((resolve) => (blob.finish = () => resolve(new TextEncoder().encode(text).buffer))),
  );
  return blob;
}

it('keeps the order and the bound, whichever file ends first', async () => {
  const [a, b, c] = ['a', 'bb', 'ccc'].map(slow);
  const progress = [];
  const onProgress = ({ loaded, total, file }) => progress.push([loaded, total, file.index, file.loaded]);
  const reading = readBlobs([a, b, c], 'binaryString', { concurrency: 2, onProgress });
  await turn();
  expect(c.arrayBuffer).not.toHaveBeenCalled();
  for (const blob of [b, c, a]) {
    blob.finish();
    await turn();
  }
  expect((await reading).map(({ content }) => content)).toEqual(['a', 'bb', 'ccc']);
  expect(progress).toEqual([
    [2, 6, 1, 2],
    [5, 6, 2, 3],
    [6, 6, 0, 1],
  ]);
});

it('ends at the first error, or goes on when asked to', async () => {
  const later = slow('a');
  await expect(readBlobs([bad, later], 'text')).rejects.toMatchObject({ code: 'invalid-text' });
  expect(later.arrayBuffer).not.toHaveBeenCalled();

  const onProgress = jest.fn();
  const outcomes = await readBlobs([bad, new Blob(['a'])], 'text', { continueOnError: true, onProgress });
  expect(outcomes).toMatchObject([{ error: { code: 'invalid-text' } }, { content: 'a' }]);
  expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ loaded: 2, total: 2 }));
});

it('does not go on past an abort', async () => {
  const controller = new AbortController();
  const reading = readBlobs([slow('a'), slow('b')], 'base64', {
    continueOnError: true,
    signal: controller.signal,
  });
  controller.abort('enough');
  await expect(reading).rejects.toBe('enough');
});
