import { inspectImage } from '../inspect/inspect-image';
import { readBytes } from './read-bytes';

describe('readBytes, in jsdom', () => {
  it('reads a Blob', async () => {
    expect([...(await readBytes(new Blob(['abc'])))]).toEqual([97, 98, 99]);
  });

  it("serves inspectImage in an app's unit tests", async () => {
    const svg = new Blob(['\ufeff<svg width="4" height="3"/>']);
    expect(await inspectImage(svg)).toMatchObject({ format: 'svg', width: 4, height: 3 });
  });

  it('says that the file changed or vanished', async () => {
    const cause = new DOMException('', 'NotReadableError');
    const blob = Object.assign(new Blob(['a']), { arrayBuffer: () => Promise.reject(cause) });
    await expect(readBytes(blob)).rejects.toMatchObject({
      code: 'file-unreadable',
      message: expect.stringContaining('changed or vanished'),
      cause,
    });
  });

  it('rejects on an abort without waiting for the read', async () => {
    const controller = new AbortController();
    const blob = Object.assign(new Blob(['a']), { arrayBuffer: () => new Promise(() => undefined) });
    const reading = readBytes(blob, controller.signal);
    controller.abort('enough');
    await expect(reading).rejects.toBe('enough');
  });
});
