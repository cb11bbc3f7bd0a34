// Every transport with every option, the queue, and form values.
import { HttpContext } from '@angular/common/http';
import { DestroyRef, type Injector } from '@angular/core';
import { fakeTransport, type FakeTransport, type FakeUpload } from 'ngx-image-intake/testing';
import { tus, type TusUpload } from 'ngx-image-intake/tus';
import * as upload from 'ngx-image-intake/upload';
import { lastValueFrom, of } from 'rxjs';

const common: upload.UploadOptions = {
  concurrency: 2,
  retries: 0,
  retryDelay: 10,
  stallTimeout: 60_000,
  shouldRetry: ({ status }) => (status === 418 ? false : undefined),
};
const server = (url: string): upload.ServerOptions => ({
  ...common,
  url: () => url,
  context: new HttpContext(),
  headers: ({ name }) => ({ 'X-Name': name }),
  idempotencyHeader: 'Idempotency-Key',
  withCredentials: false,
});
const http = (url: string): upload.HttpTransportOptions => ({
  ...server(url),
  method: 'POST',
  responseType: 'json',
});

export const toServer = upload.multipart<{ url: string }>({
  ...http('/store'),
  field: 'photo',
  fields: ({ size }) => ({ size }),
});

const own = upload.defineTransport<string, { tries: number }>({
  ...common,
  resumable: true,
  send: async (file, { idempotencyKey, progress, request, signal, state }) => {
    signal.throwIfAborted();
    state.tries = (state.tries ?? 0) + 1;
    const { body } = await request<string>({
      url: '/store',
      method: 'PUT',
      body: file,
      context: new HttpContext(),
      headers: { 'X-Key': idempotencyKey },
      onProgress: (share) => progress(share * file.size),
      presigned: false,
      responseType: 'text',
      withCredentials: false,
    });
    return `${state.tries} ${typeof body}`;
  },
  discard: async (file, { state }) => [file, state.tries],
});

const transports: Record<string, upload.UploadTransport> = {
  multipart: toServer,
  rawBody: upload.rawBody(http('/store')),
  base64Json: upload.base64Json({
    ...http('/store'),
    body: ({ data, name, size, type }) => ({ data, name, size, type }),
  }),
  own,
  s3Put: upload.s3Put({
    ...common,
    sign: ({ file, idempotencyKey, signal }) => ({
      key: file.name,
      url: '/store',
      headers: { 'X-Key': `${idempotencyKey} ${signal.aborted}` },
    }),
    complete: ({ key, etag }) => of(`${key} ${typeof etag}`),
  }),
  s3Post: upload.s3Post({
    sign: async () => ({ url: '/store', fields: { key: 'posted' } }),
    complete: ({ key }) => key,
  }),
  s3Multipart: upload.s3Multipart({
    ...common,
    parallelParts: 2,
    partSize: 5 * 2 ** 20,
    create: ({ file }) => ({ key: file.name, uploadId: 'u' }),
    signPart: ({ partNumber, size }) => ({ url: `/store?part=${partNumber}&size=${size}` }),
    complete: ({ key, uploadId, parts }) => [
      key,
      uploadId,
      parts.map(({ partNumber, etag }) => [partNumber, typeof etag]),
    ],
    abort: ({ key, uploadId }) => [key, uploadId],
  }),
  refused: upload.rawBody(http('/refuse')),
};

async function send<R>(injector: Injector, file: File, transport: upload.UploadTransport<R>): Promise<R> {
  const event = await lastValueFrom(injector.get(upload.UploadService).upload(file, transport));
  if (event.type === 'progress')
    throw new Error(`Stopped at ${[event.progress, event.loaded, event.total]}.`);
  if (event.type === 'waiting') throw new Error(`Waits ${event.delay} ms after ${event.error.code}.`);
  return event.response;
}

export async function sendByAll(injector: Injector): Promise<unknown> {
  const answers: Record<string, unknown> = {};
  for (const [name, transport] of Object.entries(transports)) {
    answers[name] = await send(injector, new File(['hello'], 'a.txt'), transport).catch(
      ({ code, status }) => [code, status],
    );
  }
  return answers;
}

export function sendByTus(injector: Injector): Promise<TusUpload> {
  const transport = tus({ ...server('/files'), chunkSize: 1024, metadata: { album: 'old' }, remember: true });
  return send(injector, new File(['0123456789'], 'digits.txt', { type: 'text/plain' }), transport);
}

async function until(holds: () => unknown): Promise<void> {
  for (let tries = 0; !holds(); tries++) {
    if (tries === 2000) throw new Error(`This never held: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export async function queue(injector: Injector): Promise<unknown> {
  const transport: FakeTransport<string> = fakeTransport<string>({ ...common, resumable: true });
  const uploads: upload.UploadQueue<string> = injector
    .get(upload.UploadService)
    .createQueue(transport, { destroyRef: injector.get(DestroyRef) });
  let tries = 0;
  const nextTry = (): Promise<FakeUpload<string>> =>
    until(() => transport.uploads[tries]).then(() => transport.uploads[tries++]);
  const item: upload.UploadItem<string> = uploads.add(new File(['hello'], 'a.txt'));
  const seen: unknown[] = [transport.resumable, item.file.name];

  for (const target of [item, uploads]) {
    const first = await nextTry();
    target.pause();
    await until(() => item.status() === 'paused' && first.aborted);
    target.resume();
    await nextTry();
    target.cancel();
    await until(() => item.status() === 'cancelled');
    item.retry();
  }
  await (await nextTry()).fail(418, 'no');
  await until(() => item.status() === 'failed');
  seen.push(item.error()?.status, uploads.status());
  uploads.retry();
  const last = await nextTry();
  last.progress(0.5);
  await last.succeed(`${last.file.name} ${typeof last.idempotencyKey}`);
  await until(() => item.status() === 'done');
  seen.push(item.response(), item.progress(), uploads.progress());
  item.remove();
  seen.push(uploads.items().length);
  uploads.clear();
  seen.push(
    uploads.status(),
    await send(injector, item.file, fakeTransport({ respond: ({ size }) => size })),
  );
  return seen;
}

export async function formValues(): Promise<unknown> {
  const value = { album: { title: 'A', cover: new File(['hello'], 'a.txt', { type: 'text/plain' }) } };
  return {
    names: (['brackets', 'dots'] as const).map((names) => [
      ...upload.formValueToFormData(value, { names }).keys(),
    ]),
    json: await upload.formValueToJson({ title: 'A' }),
  };
}
