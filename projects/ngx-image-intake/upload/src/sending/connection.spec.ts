import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fakeTransport } from 'ngx-image-intake/testing';
import { defineTransport, multipart, rawBody } from '../public-api';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

let http;
beforeEach(() => ({ http } = setUp()));

const connect = (transport) => transport.ɵconnect(TestBed.inject(Injector));
const reloaded = (checkpoint) => JSON.parse(JSON.stringify(checkpoint));

/** Starts a run, and keeps what it tells. */
async function start(connection, checkpoint?, blob = file()) {
  const controller = new AbortController();
  const run = { reports: [], checkpoint, stop: () => controller.abort('stopped') };
  connection
    .send(blob, {
      signal: controller.signal,
      checkpoint,
      save: async (saved) => void (run.checkpoint = saved),
      report: (...report) => run.reports.push(report),
    })
    .then(
      (response) => (run.response = response),
      (error) => (run.error = error),
    );
  await pass();
  return run;
}

describe('a connection', () => {
  it('sends a few at a time, in order, and never one that was stopped in the line', async () => {
    const transport = fakeTransport({ concurrency: 1, retries: 1 });
    const connection = await connect(transport);
    const runs = [];
    for (const name of 'ABC') runs.push(await start(connection, undefined, file(name)));
    runs[1].stop();
    transport.uploads[0].progress(0.5);
    await transport.uploads[0].fail(503);
    expect(runs.map(({ reports }) => reports.join(' '))).toEqual([
      'uploading, uploading,0.5 waiting,0.5',
      '',
      '',
    ]);
    await pass(1000);
    await transport.uploads[1].succeed('a');
    expect(transport.uploads.map(({ file }) => file.name)).toEqual(['A', 'A', 'C']);
    expect([runs[0].response, runs[1].error]).toEqual(['a', 'stopped']);
  });

  it("fails with a clear error for a plugin's stand-in that has no bytes", async () => {
    const standIn = { name: 'a.jpg', size: 0, slice: jest.fn() };
    const run = await start(await connect(multipart({ url: '/up' })), undefined, standIn);
    expect(run.error.code).toBe('file-unreadable');
    http.verify();
  });

  it('sends nothing until the key is saved', async () => {
    let finish;
    const save = () => new Promise((resolve) => (finish = resolve));
    const connection = await connect(multipart({ url: '/up' }));
    connection.send(file(), { signal: new AbortController().signal, save, report: jest.fn() });
    await pass();
    http.expectNone('/up');
    finish();
    await pass();
    http.expectOne('/up');
  });

  const keyed = (url, make = multipart) => make({ url, idempotencyHeader: 'Key' });
  const sentKey = () => http.expectOne(() => true).request.headers.get('Key');

  it.each([
    ['the same options', () => keyed('/up'), {}, true],
    ['another URL', () => keyed('/other'), {}, false],
    ['another kind', () => keyed('/up', rawBody), {}, false],
    ['a later version', () => keyed('/up'), { version: 2 }, false],
    ['another file', () => keyed('/up'), { size: 1 }, false],
  ])('after a reload, with %s', async (_what, make, damage, goesOn) => {
    const first = await start(await connect(keyed('/up')));
    const key = sentKey();
    await start(await connect(make()), { ...reloaded(first.checkpoint), ...damage });
    expect(sentKey() === key).toBe(goesOn);
  });

  it('reads a version 1 checkpoint, as drafts hold it', async () => {
    // Never change this line to make the test pass: it is what earlier releases wrote.
    const stored = `{"version":1,"size":1000,"kind":"multipart","address":"/up","destination":"","idempotencyKey":"abc"}`;
    await start(await connect(keyed('/up')), JSON.parse(stored));
    expect(sentKey()).toBe('abc');
  });

  describe("with an app's own transport", () => {
    const circle = {};
    circle.self = circle;
    const own = (value, destination?) => {
      const [found, discarded] = [[], []];
      const transport = defineTransport({
        destination,
        send: async (_file, { state, request }) => {
          found.push(state.value);
          state.value = value;
          return request({ method: 'PUT', url: '/up' });
        },
        discard: async (_file, { state }) => discarded.push(state.value),
      });
      return { transport, found, discarded };
    };

    it.each([
      ['JSON and a destination', { at: [1] }, 'album', true],
      ['no destination', { at: [1] }, undefined, false],
      ['a Map', new Map([[1, 2]]), 'album', false],
      ['a circle', circle, 'album', false],
      ['a bigint', 1n, 'album', false],
    ])('keeps state on the page, and beyond it only if it can: %s', async (_what, value, to, outlives) => {
      const { transport, found, discarded } = own(value, to);
      const connection = await connect(transport);
      const first = await start(connection);
      first.stop();
      await start(connection, first.checkpoint);
      await start(connection, reloaded(first.checkpoint));
      connection.discard(file(), first.checkpoint);
      expect(found).toEqual([undefined, value, outlives ? value : undefined]);
      expect(discarded).toEqual([value]);
    });

    it('takes nothing over from another transport that names no destination', async () => {
      const first = await start(await connect(own(1).transport));
      const other = own(2);
      const connection = await connect(other.transport);
      const second = await start(connection, first.checkpoint);
      connection.discard(file(), first.checkpoint);
      expect([other.found, other.discarded]).toEqual([[undefined], []]);
      expect(second.checkpoint.idempotencyKey).not.toBe(first.checkpoint.idempotencyKey);
    });
  });
});
