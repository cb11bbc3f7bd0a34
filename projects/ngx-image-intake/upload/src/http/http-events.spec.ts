import { HttpClient, HttpEventType } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { of } from 'rxjs';
import { pass, setUp, useFakeClock } from '../upload.fixture';
import { httpEvents } from './http-events';

useFakeClock();

function start(options = {}) {
  const { http, watch } = setUp();
  const send = (file, { idempotencyKey }) =>
    TestBed.inject(HttpClient).put(`/p/${idempotencyKey}`, file, { observe: 'events', reportProgress: true });
  return {
    seen: watch(httpEvents({ send, stallTimeout: 1000, ...options })),
    take: () => http.match(() => true),
  };
}
const progress = (loaded) => ({ type: HttpEventType.UploadProgress, loaded, total: 2000 });

it.each([
  ['reports progress', [progress(1000), progress(2000)], [null, 0.5, 1]],
  ['reports none', [], [null]],
])('sends one copy to a slow server, through a client that %s', async (_name, events, shown) => {
  const { seen, take } = start();
  await pass();
  const [request] = take();
  events.forEach((event) => request.event(event));
  await pass(240_000);
  expect(take()).toEqual([]);
  request.flush({ url: '/a' });
  await pass();
  expect(seen.events.slice(0, -1).map((event) => event.progress)).toEqual(shown);
  expect(seen.events.at(-1)).toEqual({ type: 'done', response: { url: '/a' } });
});

it('tries again under the same key when the bytes stop half way', async () => {
  const { take } = start();
  await pass();
  const [first] = take();
  first.event(progress(1000));
  await pass(2000);
  expect(first.cancelled).toBe(true);
  expect(take().map(({ request }) => request.url)).toEqual([first.request.url]);
});

it('unsubscribes on a cancel', async () => {
  const { seen, take } = start();
  await pass();
  seen.subscription.unsubscribe();
  expect(take().map(({ cancelled }) => cancelled)).toEqual([true]);
});

it('names the mistake of a client that gives only the body', async () => {
  const { seen } = start({ send: () => of({ url: '/a', type: 'photo' }) });
  await pass();
  expect(seen.error).toMatchObject({ code: 'invalid-options', message: expect.stringContaining("'events'") });
});
