import { HttpEventType } from '@angular/common/http';
import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { retry, take } from 'rxjs';
import { defineTransport, multipart, rawBody } from './public-api';
import { file, pass, setUp, useFakeClock } from './upload.fixture';

useFakeClock();

describe('UploadService.upload', () => {
  it('sends nothing before a subscription, then progress, then done', async () => {
    const { service, http, watch } = setUp();
    service.upload(file(), multipart({ url: '/up' }));
    http.expectNone('/up');

    const seen = watch(multipart({ url: '/up' }));
    const request = http.expectOne('/up');
    request.event({ type: HttpEventType.UploadProgress, loaded: 300, total: 1200 });
    request.flush({ id: 7 });
    await pass();
    expect(seen.events).toEqual([
      { type: 'progress', progress: null, loaded: 0, total: 1000 },
      { type: 'progress', progress: 0.25, loaded: 250, total: 1000 },
      { type: 'done', response: { id: 7 } },
    ]);
    expect(seen.complete).toBe(true);
    expect(jest.getTimerCount()).toBe(0);
  });

  it('cancels on unsubscribe, in a request or between two', async () => {
    const { http, watch } = setUp();
    const sending = watch(multipart({ url: '/a' }));
    const waiting = watch(multipart({ url: '/b' }));
    http.expectOne('/b').flush('', { status: 503, statusText: 'Busy' });
    await pass();
    sending.subscription.unsubscribe();
    waiting.subscription.unsubscribe();
    expect(http.expectOne('/a').cancelled).toBe(true);
    await pass(3_600_000);
    http.verify();
    expect([sending.error, waiting.error]).toEqual([undefined, undefined]);
  });

  it('sends nothing for a subscriber that leaves on the first event', async () => {
    const { service, http } = setUp();
    service
      .upload(file(), multipart({ url: '/up' }))
      .pipe(take(1))
      .subscribe();
    await pass();
    http.expectNone('/up');
  });

  it('delivers each event and each error through the zone', async () => {
    const { service } = setUp();
    const run = jest.spyOn(TestBed.inject(NgZone), 'run');
    let inside = false;
    run.mockImplementation((fn) => {
      inside = true;
      fn();
      inside = false;
    });
    const seen = [];
    for (const send of [async () => 1, () => Promise.reject(new Error('No'))]) {
      const note = () => seen.push(inside);
      service
        .upload(file(), defineTransport({ send }))
        .subscribe({ next: note, error: note, complete: note });
    }
    await pass();
    expect(seen).toEqual(Array(5).fill(true));
  });

  it('keeps the idempotency key over retries and resubscriptions, and not over uploads', async () => {
    const { service, http } = setUp();
    const upload = service.upload(file(), multipart({ url: '/up', idempotencyHeader: 'Key', retries: 1 }));
    const keys = [];
    const answer = async (status) => {
      const request = http.expectOne('/up');
      keys.push(request.request.headers.get('Key'));
      request.flush('', { status, statusText: 'Said' });
      await pass(1000);
    };
    upload.pipe(retry(1)).subscribe();
    for (const status of [503, 503, 200]) await answer(status);
    upload.subscribe();
    await answer(200);
    expect(keys[0]).toMatch(/^[0-9a-f]{32}$/);
    expect(keys.map((key) => key === keys[0])).toEqual([true, true, true, false]);
  });

  it('wraps what a transport throws, and does not retry it', async () => {
    const cause = new Error('No album');
    const send = jest.fn(() => {
      throw cause;
    });
    const seen = setUp().watch(defineTransport({ send }));
    await pass(60_000);
    expect(seen.error).toMatchObject({
      code: 'upload-failed',
      message: 'The upload failed: No album',
      cause,
    });
    expect(send).toHaveBeenCalledTimes(1);
  });
});

describe('the HTTP transports', () => {
  it('multipart puts its fields before the file, and leaves the boundary to the browser', () => {
    const { http, watch } = setUp();
    const fields = ({ name }) => ({ caption: name, album: 3 });
    watch(
      multipart({
        url: '/up',
        method: 'PUT',
        field: 'photo',
        fields,
        headers: { A: 'b' },
        withCredentials: true,
      }),
    );
    const { method, body, headers, withCredentials } = http.expectOne('/up').request;
    expect([method, withCredentials, headers.keys()]).toEqual(['PUT', true, ['A']]);
    expect([...body]).toEqual([
      ['caption', 'a.jpg'],
      ['album', '3'],
      ['photo', expect.any(File)],
    ]);
  });

  it("rawBody encodes the name, and the app's header wins in any case", () => {
    const { http, watch } = setUp();
    watch(
      rawBody({ url: ({ size }) => `/up/${size}`, headers: { 'content-type': 'a/b' } }),
      file("é'(\n).jpg"),
    );
    const { headers } = http.expectOne('/up/1000').request;
    expect(headers.getAll('Content-Type')).toEqual(['a/b']);
    expect(headers.get('Content-Disposition')).toBe(
      "attachment; filename=\"e'(_).jpg\"; filename*=UTF-8''%C3%A9%27%28%0A%29.jpg",
    );
  });

  it.each([
    ['Grüner Baum.jpg', 'Gruner Baum.jpg'],
    ['a";b\\%41/c.jpg', 'a__b__41_c.jpg'],
    ['写真😀.png', '___.png'],
  ])('rawBody also names %s in plain ASCII', (name, plain) => {
    const { http, watch } = setUp();
    watch(rawBody({ url: '/up' }), file(name));
    const [, first, second] = http.expectOne('/up').request.headers.get('Content-Disposition').split('; ');
    expect([first, decodeURIComponent(second)]).toEqual([`filename="${plain}"`, `filename*=UTF-8''${name}`]);
  });

  it.each([
    { concurrency: 0 },
    { concurrency: 1.5 },
    { retries: -1 },
    { retryDelay: NaN },
    { stallTimeout: 0 },
  ])('refuses %j', (options) => {
    expect(() => multipart({ url: '/up', ...options })).toThrow(
      expect.objectContaining({
        code: 'invalid-options',
        message: expect.stringContaining(Object.keys(options)[0]),
      }),
    );
  });
});
