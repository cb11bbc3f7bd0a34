import { workerDecoder } from './worker-decoder';

const info = { width: 1000, height: 1000 };
const blob = new Blob(['a']);
const codec = { library: 'library.js', globalName: 'library', createDecode: () => undefined };
const settle = () => jest.advanceTimersByTimeAsync(0);

let workers, urls, load, decoder;

class FakeWorker {
  postMessage = jest.fn();
  terminate = jest.fn();
  onmessage;
  constructor() {
    workers.push(this);
  }
  say(...replies) {
    for (const data of replies) this.onmessage({ data });
  }
}

beforeEach(() => {
  jest.useFakeTimers();
  [workers, urls] = [[], 0];
  Object.assign(globalThis, { Worker: FakeWorker });
  Object.assign(URL, { createObjectURL: () => `blob:${++urls}`, revokeObjectURL: () => urls-- });
  load = jest.fn(async () => ({ codec }));
  decoder = workerDecoder('heic', load);
});
afterEach(() => jest.useRealTimers());

describe('workerDecoder', () => {
  it('loads on need, takes one file at a time, and stops when idle', async () => {
    expect(load).not.toHaveBeenCalled();
    const jobs = Promise.all([decoder.decode(blob, info), decoder.decode(blob, info)]);
    await settle();
    const [worker] = workers;
    worker.say(true);
    expect(worker.postMessage).toHaveBeenCalledTimes(1);
    worker.say({ result: 'first' });
    await jest.advanceTimersByTimeAsync(10_000);
    worker.say({ result: 'second' });
    expect(await jobs).toEqual(['first', 'second']);
    expect(worker.terminate).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(5000);
    expect([workers.length, worker.terminate.mock.calls.length, urls, jest.getTimerCount()]).toEqual([
      1, 1, 0, 0,
    ]);
  });

  it.each([
    ['an abort', (controller) => controller.abort({ code: 'enough' }), 'enough'],
    ['its death', () => workers[0].onerror(new Event('error')), 'render-failed'],
    ['an endless loop', () => jest.advanceTimersByTime(32_000), 'render-failed'],
    ["the codec's failure", () => workers[0].say({ message: 'x is undefined' }), 'corrupt-image'],
  ])('replaces the worker after %s', async (_, spoil, code) => {
    const controller = new AbortController();
    const first = decoder.decode(blob, info, controller.signal).catch((error) => error.code);
    const second = decoder.decode(blob, info);
    await settle();
    workers[0].say(true);
    spoil(controller);
    await settle();
    expect(workers[0].terminate).toHaveBeenCalled();
    workers[1].say(true, { result: 'second' });
    expect([await first, await second]).toEqual([code, 'second']);
  });

  it('drops a waiting file at once, and leaves the running one alone', async () => {
    const controller = new AbortController();
    void decoder.decode(blob, info);
    const waiting = decoder.decode(blob, info, controller.signal);
    await settle();
    controller.abort('enough');
    await expect(waiting).rejects.toBe('enough');
    expect(workers[0].terminate).not.toHaveBeenCalled();
  });

  it('names the format and the cure when the codec does not load, and tries again for the next file', async () => {
    load.mockRejectedValueOnce(new TypeError('offline'));
    await expect(decoder.decode(blob, info)).rejects.toMatchObject({
      code: 'unsupported-format',
      message: expect.stringMatching(/HEIC.*could not be loaded.*connection/),
    });
    void decoder.decode(blob, info);
    await settle();
    expect(workers).toHaveLength(1);
  });
});
