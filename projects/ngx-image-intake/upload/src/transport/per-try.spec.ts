import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { of } from 'rxjs';
import { multipart } from '../http/multipart';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

it('waits for url, headers and fields, and asks anew on each try', async () => {
  const { http, watch } = setUp();
  let token = 0;
  watch(
    multipart({
      url: async ({ name }) => `/${name}`,
      headers: async () => ({ Authorization: `Bearer ${++token}` }),
      fields: (_file, { idempotencyKey }) => of({ id: idempotencyKey }),
    }),
  );
  await pass();
  const first = http.expectOne('/a.jpg');
  first.error(new ProgressEvent('error'));
  await pass(1000);
  const tries = [first.request, http.expectOne('/a.jpg').request];
  expect(tries.map(({ headers }) => headers.get('Authorization'))).toEqual(['Bearer 1', 'Bearer 2']);
  expect(tries[0].body.get('id')).toMatch(/^\w{32}$/);
  expect(tries[1].body.get('id')).toBe(tries[0].body.get('id'));
});

it('fails with the reason of a token that cannot be had, and sends nothing', async () => {
  const { http, watch } = setUp();
  const seen = watch(multipart({ url: '/up', headers: () => Promise.reject(new Error('Signed out')) }));
  await pass();
  expect(seen.error.message).toBe('The upload failed: Signed out');
  http.verify();
});

it.each([
  ['is signed anew', (page) => async () => `/up?signature=${page}`],
  ['holds the key', () => (_file, upload) => `/up/${upload.idempotencyKey}`],
])('keeps the key through a reload, with a url that %s', async (_name, urlOn) => {
  const { http } = setUp();
  let checkpoint;
  const save = async (saved) => void (checkpoint = JSON.parse(JSON.stringify(saved)));
  for (const page of [1, 2]) {
    const transport = multipart({ url: urlOn(page), idempotencyHeader: 'Key' });
    const connection = await transport.ɵconnect(TestBed.inject(Injector));
    void connection.send(file(), {
      signal: new AbortController().signal,
      checkpoint,
      save,
      report: jest.fn(),
    });
    await pass();
  }
  const [first, second] = http.match(() => true).map(({ request }) => request.headers.get('Key'));
  expect([first.length, second]).toEqual([32, first]);
});
