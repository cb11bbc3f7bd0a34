import { DestroyRef, Injector, effect } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fakeTransport } from 'ngx-image-intake/testing';
import { defineTransport } from '../public-api';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

function open(names, options = {}) {
  const transport = fakeTransport(options);
  const queue = setUp().service.createQueue(transport);
  return {
    queue,
    uploads: transport.uploads,
    items: [...names].map((name) => queue.add(file(name))),
    sent: () => transport.uploads.map(({ file }) => file.name).join(''),
    statuses: () => queue.items().map((item) => item.status()),
  };
}

describe('the upload queue', () => {
  it('sends three at a time, in order', async () => {
    const { uploads, items, sent } = open('ABCDE');
    expect(sent()).toBe('ABC');
    await uploads[1].succeed('b');
    expect(sent()).toBe('ABCD');
    expect([items[1].status(), items[1].progress(), items[1].response()]).toEqual(['done', 1, 'b']);
    await uploads[0].fail(400);
    expect(sent()).toBe('ABCDE');
  });

  it('weighs progress by bytes, without cancelled files', async () => {
    const { queue, uploads } = open('');
    const overall = () => [queue.status(), queue.progress()];
    expect(overall()).toEqual(['idle', 0]);
    const [, large] = [queue.add(file('A', 100)), queue.add(file('B', 300))];
    expect(overall()).toEqual(['uploading', null]);
    uploads[1].progress(0.5);
    await uploads[0].succeed('a');
    expect(overall()).toEqual(['uploading', 0.625]);
    large.cancel();
    expect(overall()).toEqual(['done', 1]);
  });

  it('keeps a failed file, and retries it under the same key', async () => {
    const { queue, uploads, items, sent } = open('AB');
    items[1].cancel();
    await uploads[0].fail(413, 'Too big');
    expect([queue.status(), items[0].error().status, items[0].error().body]).toEqual([
      'failed',
      413,
      'Too big',
    ]);
    queue.retry();
    queue.retry();
    expect([sent(), items[0].error()]).toEqual(['ABA', undefined]);
    expect(uploads[2].idempotencyKey).toBe(uploads[0].idempotencyKey);
  });

  it('shows why it waits, and holds its place meanwhile', async () => {
    const { uploads, items, statuses } = open('AB', { concurrency: 1, retries: 1 });
    await uploads[0].fail(503);
    expect([statuses(), items[0].error().status]).toEqual([['waiting', 'queued'], 503]);
    await pass(1000);
    expect([statuses(), items[0].error()]).toEqual([['uploading', 'queued'], undefined]);
  });

  it('ignores what a cancelled try says later, even after a retry', async () => {
    const { uploads, items } = open('A');
    items[0].cancel();
    items[0].retry();
    uploads[0].progress(0.9);
    await uploads[0].succeed('late');
    expect([uploads[0].aborted, items[0].status(), items[0].progress()]).toEqual([true, 'uploading', null]);
  });

  it.each(['cancel', 'clear'])('starts no queued file on %s', async (action) => {
    const { queue, sent, statuses } = open('ABC', { concurrency: 1 });
    queue[action]();
    await pass();
    expect([sent(), queue.status()]).toEqual(['A', 'idle']);
    expect(statuses()).toEqual(action === 'clear' ? [] : Array(3).fill('cancelled'));
  });

  it('never sends a removed file', async () => {
    const { uploads, items, sent } = open('ABC', { concurrency: 1 });
    items[1].remove();
    items[1].retry();
    await uploads[0].succeed('a');
    expect(sent()).toBe('AC');
  });

  it('pauses a running file only where it can resume', async () => {
    const { queue, uploads, statuses } = open('AB', { concurrency: 1 });
    queue.pause();
    await uploads[0].succeed('a');
    expect([statuses(), queue.status()]).toEqual([['done', 'paused'], 'paused']);
    queue.resume();
    expect(statuses()).toEqual(['done', 'uploading']);
  });

  it("gives a paused file's place to the next, and keeps its progress", async () => {
    const { uploads, items, sent } = open('AB', { concurrency: 1, resumable: true });
    uploads[0].progress(0.4);
    items[0].pause();
    await pass();
    items[0].resume();
    await uploads[1].succeed('b');
    expect([sent(), items[0].progress()]).toEqual(['ABA', 0.4]);
  });

  it('discards on cancel, with the state of the tries, and then starts clean', async () => {
    const [found, discarded] = [[], []];
    const transport = defineTransport({
      send: (_file, { state }) => {
        found.push(state.id);
        state.id = 7;
        return new Promise(() => undefined);
      },
      discard: async (_file, { state }) => {
        discarded.push(state.id);
        throw new Error('Ignored');
      },
    });
    const item = setUp().service.createQueue(transport).add(file());
    item.cancel();
    item.cancel();
    item.retry();
    await pass();
    expect(discarded).toEqual([7]);
    expect(found).toEqual([undefined, undefined]);
  });

  it('ends with the injector that owns it', async () => {
    const { service } = setUp();
    const injector = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
    const transport = fakeTransport({ concurrency: 1 });
    const queue = service.createQueue(transport, { destroyRef: injector.get(DestroyRef) });
    const items = [queue.add(file()), queue.add(file())];
    injector.destroy();
    items.push(queue.add(file()));
    await pass();
    expect(items.map((item) => item.status())).toEqual(Array(3).fill('cancelled'));
    expect(transport.uploads.map(({ aborted }) => aborted)).toEqual([true]);
  });

  it('does not make an effect that adds a file depend on the queue', async () => {
    const { queue, sent } = open('', { respond: ({ name }) => name });
    TestBed.runInInjectionContext(() => effect(() => queue.add(file('A')).resume()));
    TestBed.tick();
    await pass();
    TestBed.tick();
    expect([sent(), queue.items()[0].response()]).toEqual(['A', 'A']);
  });
});
