import { HttpEventType } from '@angular/common/http';
import { fakeTransport } from 'ngx-image-intake/testing';
import { multipart } from '../public-api';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

const delays = ({ events }) => events.filter(({ type }) => type === 'waiting').map(({ delay }) => delay);

describe('retrying', () => {
  it.each([0, 408, 429, 502, 503, 504])('retries status %d', async (status) => {
    const transport = fakeTransport({ retries: 1 });
    const seen = setUp().watch(transport);
    await transport.uploads[0].fail(status);
    await pass(1000);
    await transport.uploads[1].succeed('stored');
    expect(seen.events.at(-1)).toEqual({ type: 'done', response: 'stored' });
  });

  it.each([400, 401, 403, 404, 409, 413, 415, 422, 500, 501])(
    'fails at once on status %d',
    async (status) => {
      const transport = fakeTransport({ retries: 1 });
      const seen = setUp().watch(transport);
      await transport.uploads[0].fail(status, { reason: 'no' });
      expect(seen.error).toMatchObject({
        name: 'IntakeError',
        code: 'upload-refused',
        status,
        body: { reason: 'no' },
      });
    },
  );

  it('lets shouldRetry overrule the default either way', async () => {
    const transport = fakeTransport({
      retries: 9,
      shouldRetry: ({ status }) => ({ 500: true, 503: false })[status],
    });
    const seen = setUp().watch(transport);
    for (const status of [500, 502, 503]) {
      await transport.uploads.at(-1).fail(status);
      await pass(30_000);
    }
    expect([transport.uploads.length, seen.error.status]).toEqual([3, 503]);
  });

  it.each([
    [0, undefined, [500, 1000, 2000, 4000, 8000]],
    [1, 7, [1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]],
  ])('backs off with jitter, where chance gives %d', async (chance, retries, expected) => {
    jest.spyOn(Math, 'random').mockReturnValue(chance);
    const { http, watch } = setUp();
    const seen = watch(multipart({ url: '/up', retries }));
    for (const delay of expected) {
      http.expectOne('/up').error(new ProgressEvent('error'));
      await pass(delay - 1);
      http.expectNone('/up');
      await pass(1);
    }
    http.expectOne('/up').error(new ProgressEvent('error'));
    await pass();
    expect([delays(seen), seen.error.code]).toEqual([expected, 'upload-network']);
  });

  it.each([
    [{ 'Retry-After': '120' }, 120_000],
    [{ 'Retry-After': 'Wed, 01 Jan 2020 00:01:00 GMT', Date: 'Wed, 01 Jan 2020 00:00:00 GMT' }, 60_000],
    [{ 'Retry-After': 'Wed, 01 Jan 2020 00:01:00 GMT' }, 500],
    [{ 'Retry-After': 'soon' }, 500],
    [{ 'Retry-After': '99999999999' }, 2 ** 31 - 1],
  ])('obeys %j', async (headers, delay) => {
    jest.spyOn(Math, 'random').mockReturnValue(0);
    const { http, watch } = setUp();
    const seen = watch(multipart({ url: '/up' }));
    http.expectOne('/up').flush('', { status: 429, statusText: 'Slow down', headers });
    await pass();
    expect(delays(seen)).toEqual([delay]);
  });

  it.each([
    [true, 5],
    [false, 2],
  ])('counts anew after a try that gained ground, if resumable is %s', async (resumable, tries) => {
    const transport = fakeTransport({ retries: 1, resumable });
    const seen = setUp().watch(transport);
    for (const share of [0.1, 0.2, 0.3, 0.4, 0.4, 0.5]) {
      transport.uploads.at(-1).progress(share);
      await transport.uploads.at(-1).fail(0);
      await pass(1000);
    }
    expect([transport.uploads.length, seen.error.code]).toEqual([tries, 'upload-network']);
  });

  it('spends no retries offline, and goes on as soon as the device is back', async () => {
    const online = jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
    const transport = fakeTransport({ retries: 1 });
    const seen = setUp().watch(transport);
    for (let i = 0; i < 3; i++) {
      await pass(30_000);
      await transport.uploads[i].fail(0);
    }
    expect(delays(seen)).toEqual([null, null, null]);
    online.mockReturnValue(true);
    window.dispatchEvent(new Event('online'));
    await pass();
    expect(transport.uploads).toHaveLength(4);
  });
});

describe('stalls', () => {
  const report = (request, loaded) =>
    request.event({ type: HttpEventType.UploadProgress, loaded, total: 100 });
  const transport = (url = '/up') => multipart({ url, retries: 0 });

  it('lets a slow transfer run for an hour, and ends it 30 s after its last progress', async () => {
    const { http, watch } = setUp();
    const seen = watch(transport());
    const request = http.expectOne('/up');
    for (let step = 0; step < 125; step++) {
      report(request, step / 2);
      await pass(29_000);
    }
    expect(seen.error).toBeUndefined();
    await pass(1000);
    expect([seen.error.code, request.cancelled]).toEqual(['upload-stalled', true]);
  });

  it('allows for the size of a transfer that reports nothing, or that sits in a buffer', async () => {
    const { http, watch } = setUp();
    const [unseen, buffered] = ['/a', '/b'].map((url) => watch(transport(url), file('a', 640_000)));
    await pass(1);
    report(http.expectOne('/b'), 100);
    await pass(39_000);
    expect(buffered.error).toBeUndefined();
    await pass(1000);
    expect([unseen.error, buffered.error.code]).toEqual([undefined, 'upload-stalled']);
    await pass(400_000);
    expect(unseen.error.code).toBe('upload-stalled');
  });

  it('does not blame a request that waits for a connection while another moves', async () => {
    const { http, watch } = setUp();
    const [, behind] = ['/a', '/b'].map((url) => watch(transport(url)));
    const moving = http.expectOne('/a');
    for (let step = 1; step < 20; step++) {
      report(moving, step);
      await pass(20_000);
    }
    expect(behind.error).toBeUndefined();
    await pass(62_000);
    expect(behind.error.code).toBe('upload-stalled');
  });
});
