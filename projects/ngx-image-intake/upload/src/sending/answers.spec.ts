import { HttpErrorResponse, HttpResponse, withInterceptors } from '@angular/common/http';
import { fakeTransport } from 'ngx-image-intake/testing';
import { catchError, of, throwError, timeout } from 'rxjs';
import { defineTransport, multipart, s3Put } from '../public-api';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

/** Queues one file. `answer` plays the server, and gives the request's key. */
function start(transport, ...interceptors) {
  const { service, http } = setUp(withInterceptors(interceptors));
  const item = service.createQueue(transport).add(file());
  const answer = async (status, headers = {}) => {
    const request = http.expectOne('/up');
    if (status) request.flush({ said: status }, { status, statusText: 'Said', headers });
    else request.error(new ProgressEvent('error'));
    await pass();
    return request.request.headers.get('Idempotency-Key');
  };
  return { item, http, answer };
}

const goOffline = () => jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
const keyed = (options) => multipart({ url: '/up', idempotencyHeader: 'Idempotency-Key', ...options });

describe("behind an interceptor that throws the app's own error", () => {
  const own = new Error('Sorry');
  const replace = (request, next) => next(request).pipe(catchError(() => throwError(() => own)));

  it('retries a lost connection and a 503, obeys Retry-After, and ends on a refusal', async () => {
    const { item, http, answer } = start(multipart({ url: '/up' }), replace);
    await answer(0);
    expect([item.status(), item.error().code, item.error().cause]).toEqual([
      'waiting',
      'upload-network',
      own,
    ]);
    await pass(1000);
    await answer(503, { 'Retry-After': '60' });
    await pass(59_000);
    http.expectNone('/up');
    await pass(3000);
    await answer(422);
    expect(item.status()).toBe('failed');
    expect(item.error()).toMatchObject({
      code: 'upload-refused',
      status: 422,
      body: { said: 422 },
      cause: own,
    });
  });

  it("retries after the interceptor's own timeout", async () => {
    const { item } = start(multipart({ url: '/up' }), (request, next) => next(request).pipe(timeout(100)));
    await pass(100);
    expect([item.status(), item.error().code]).toEqual(['waiting', 'upload-network']);
  });

  it('fails for an error that no request is behind, but waits while offline', async () => {
    const { item } = start(multipart({ url: '/up' }), () => throwError(() => own));
    await pass();
    expect([item.status(), item.error().code]).toEqual(['failed', 'upload-failed']);
    goOffline();
    item.retry();
    await pass(600_000);
    expect(item.status()).toBe('waiting');
  });

  it.each([
    ['its cause', new Error('Sorry', { cause: new HttpErrorResponse({ status: 503 }) })],
    ['a field', { original: new HttpErrorResponse({ status: 503 }) }],
    ['a status', { status: 503 }],
  ])('finds the answer in what an S3 callback throws: %s', async (_where, error) => {
    const { item } = start(s3Put({ sign: () => throwError(() => error) }));
    await pass();
    expect([item.status(), item.error().status, item.error().cause]).toEqual(['waiting', 503, error]);
  });
});

it("spends no retries on a service worker's 504s while offline", async () => {
  const online = goOffline();
  const { item, answer } = start(multipart({ url: '/up', retries: 1 }));
  for (let i = 0; i < 4; i++) {
    await answer(504);
    expect([item.status(), item.error().code]).toEqual(['waiting', 'upload-network']);
    if (i < 3) await pass(30_000);
  }
  online.mockReturnValue(true);
  window.dispatchEvent(new Event('online'));
  await pass();
  await answer(200);
  expect(item.status()).toBe('done');
});

describe('the idempotency header', () => {
  it('makes a 409 worth another try, under the same key', async () => {
    const { item, answer } = start(keyed());
    const key = await answer(409);
    await pass(1000);
    expect([await answer(200), item.status()]).toEqual([key, 'done']);
  });

  // A retry by the user follows each status that ends a run.
  it.each([
    [[422], true],
    [[500], true],
    [[403], true],
    [[0, 422], true],
    [[401], false],
    [[0, 403], false],
    [[0, 409], false],
    [[0, 0], false],
    [[503, 503], false],
    [[503, 503, 503, 503], true],
    [[504, 503, 503, 503], false],
  ])('after %j, is new on a retry: %s', async (statuses, isNew) => {
    const { item, answer } = start(keyed({ retries: 1 }));
    const keys = new Set();
    for (const status of statuses) {
      keys.add(await answer(status));
      await pass(1000);
      item.retry();
    }
    expect([keys.size, !keys.has(await answer(200))]).toEqual([1, isNew]);
  });

  it("is new after a refusal in an app's own transport too", async () => {
    const send = (_file, { request, idempotencyKey }) =>
      request({ method: 'PUT', url: '/up', headers: { 'Idempotency-Key': idempotencyKey } });
    const { item, answer } = start(defineTransport({ send }));
    const key = await answer(422);
    item.retry();
    expect(await answer(200)).not.toBe(key);
  });
});

describe('checkAnswer', () => {
  it('sees the answer, and can fail it', async () => {
    const checkAnswer = jest.fn(({ status }) => of(status === 201));
    const { item, answer } = start(keyed({ checkAnswer }));
    const key = await answer(200);
    expect(checkAnswer.mock.calls[0][0]).toMatchObject({ response: { said: 200 }, redirected: false });
    expect(item.error()).toMatchObject({ code: 'upload-failed', status: 200, body: { said: 200 } });
    item.retry();
    expect(await answer(201)).not.toBe(key);
    expect(item.status()).toBe('done');
  });

  it('works on a transport that makes no request, and keeps what it throws', async () => {
    const cause = new Error('No id');
    const { item } = start(fakeTransport({ respond: () => ({}), checkAnswer: () => Promise.reject(cause) }));
    await pass();
    expect([item.status(), item.error().cause]).toEqual(['failed', cause]);
  });
});

it.each([true, false, undefined])('is cancelled from inside a shouldRetry that gives %s', async (verdict) => {
  const { item, http, answer } = start(
    multipart({ url: '/up', shouldRetry: () => (item.cancel(), verdict) }),
  );
  await answer(503);
  await pass(60_000);
  http.verify();
  expect([item.status(), item.error()]).toEqual(['cancelled', undefined]);
});

it('takes a failure for what it is, when an interceptor passes it on as a response', async () => {
  const passOn = (request, next) =>
    next(request).pipe(catchError(({ status, error }) => of(new HttpResponse({ status, body: error }))));
  const { item, answer } = start(multipart({ url: '/up' }), passOn);
  await answer(0);
  expect([item.status(), item.error().code]).toEqual(['waiting', 'upload-network']);
  await pass(1000);
  await answer(422);
  expect(item.status()).toBe('failed');
  expect(item.error()).toMatchObject({ code: 'upload-refused', status: 422, body: { said: 422 } });
});
