// Calls the functions and services, and gives what came of each.
import type { Injector } from '@angular/core';
import { FileChooserService, FileReaderService, ImageCropService, type PickResult } from 'ngx-image-intake';
import * as core from 'ngx-image-intake/core';
import { createTestImage } from 'ngx-image-intake/testing';
import { lastValueFrom as last, of, toArray, type Observable } from 'rxjs';
import { choose, decoders, edit, limits, output, rules } from './options';

const { signal } = new AbortController();
const hello = new Blob(['hello'], { type: 'text/plain' });
const picture = (): File => createTestImage({ name: 'a.png', width: 600, height: 400, minBytes: 2000 });
const sizeOf = ({ width, height }: core.Size): string => `${width}x${height}`;

export async function convert(): Promise<unknown> {
  const buffer: ArrayBuffer = await core.blobToArrayBuffer(hello);
  const url: string = await core.blobToDataURL(hello);
  const blobs: Blob[] = [
    core.arrayBufferToBlob(
      core.binaryStringToArrayBuffer(core.arrayBufferToBinaryString(buffer)),
      'text/plain',
    ),
    core.base64StringToBlob(await core.blobToBase64String(hello, { urlSafe: true }), 'text/plain', {
      urlSafe: true,
    }),
    core.binaryStringToBlob(await core.blobToBinaryString(hello), 'text/plain'),
    core.dataURLToBlob(url),
    core.dataURLToFile(url, 'hello.txt'),
    await core.sourceToBlob(url, { signal, limits }),
  ];
  const source = await core.imgSrcToDataURL(await core.blobToDataURL(picture()), 'image/png', 'anonymous', 1);
  const pictures = [
    await core.imgSrcToBlob(source, 'image/jpeg', 'anonymous', 0.8),
    await core.canvasToBlob(document.createElement('canvas'), 'image/jpeg', 0.8),
  ];
  return {
    texts: await Promise.all(blobs.map((blob) => blob.text())),
    types: pictures.map(({ type }) => type),
  };
}

export async function read(injector: Injector): Promise<unknown> {
  const reader = injector.get(FileReaderService);
  let share = 0;
  let lastFile = -1;
  const options: core.ReadOptions = {
    encoding: 'utf-8',
    start: 1,
    end: 4,
    limits,
    signal,
    onProgress: ({ loaded, total }) => (share = loaded / total),
  };
  const many: core.ReadBlobsOptions = {
    concurrency: 1,
    continueOnError: true,
    onProgress: ({ file }) => (lastFile = file.index),
  };
  const chunks: string[] = [];
  for await (const chunk of core.readChunks(hello, 'text', { chunkSize: 2 })) chunks.push(chunk);
  const blocks = new core.BlobReader(hello, { blockSize: 1024, maxBlocks: 2, signal });
  const outcomes = await core.readBlobs([new Blob(['1']), hello], 'json', many);
  return {
    part: (await core.readBlob(hello, 'text', options)) satisfies string,
    base64: (await core.readBlob(hello, 'base64')) satisfies string,
    joined: [
      core.joinChunks(chunks),
      core.joinChunks([await core.readBlob(hello, 'arrayBuffer')]).byteLength,
    ],
    outcomes: outcomes.map(({ file, content, error }) => [file.size, error?.code ?? content]),
    blocks: [blocks.size, ...(await blocks.read(1, 1))],
    progress: [share, lastFile],
    service: [
      (await last(reader.readAsArrayBuffer(hello, { end: 2 }))).byteLength,
      await last(reader.readAsBinaryString(hello)),
      await last(reader.readAsDataURL(hello)),
      await last(reader.readAsJson<number>(new Blob(['7']))),
      await last(reader.readAsText(hello, 'utf-8')),
      (await last(reader.readBlobs([hello], 'binaryString', many)))[0].content,
      await last(
        reader
          .readChunks(hello, 'text', (chunk, index) => of(index + chunk), { chunkSize: 3 })
          .pipe(toArray()),
      ),
    ],
  };
}

export async function check(injector: Injector): Promise<unknown> {
  const file = picture();
  const { alpha, animated, format, height, orientation, type, width } = await core.inspectImage(file, {
    signal,
  });
  const info = { alpha, animated, format, height, orientation, type, width };
  const { files, refused } = await core.takeFiles([file, new File(['hello'], 'b.png')], {
    limits,
    rules,
    multiple: true,
    signal,
  });
  const details: core.IntakeErrorDetails = {
    actual: 2,
    body: 'b',
    cause: 'c',
    format: 'png',
    limit: 1,
    status: 400,
  };
  const error = new core.IntakeError('upload-refused', 'No.', details);
  return {
    info: [format, type, sizeOf(info), orientation, animated],
    violations: [...core.checkImage(file, info, { minWidth: 700 }), ...core.checkCount(6, rules)].map(
      ({ rule, limit, actual }) => [rule, limit, actual],
    ),
    taken: [files.length, refused[0].file?.name, refused[0].error.code, refused[0].violations],
    service: (await last(injector.get(FileChooserService).take([file], { rules }))).files.length,
    error: [
      error.name,
      error.code,
      error.message,
      error.actual,
      error.body,
      error.cause,
      error.format,
      error.limit,
      error.status,
    ],
  };
}

export async function render(injector: Injector): Promise<unknown> {
  const settings: core.OpenOptions = { decoders, limits, signal, workerUrl: 'intake-worker.js' };
  const small = await core.renderImage(picture(), { ...edit, ...output, ...settings });
  const { thumb } = await core.renderRenditions(picture(), { thumb: { width: 30 } }, settings);
  const open: core.OpenImage = await core.openImage(picture(), settings);
  const bitmap = await open.toBitmap({
    ...edit,
    width: 40,
    height: 20,
    fit: 'cover',
    priority: () => 1,
    signal,
  });
  open.release();
  const turned = await open.render({ rotate: 90, signal });
  const opened = [open.blob.type, open.info.format];
  open.close();
  const cropped = await last(injector.get(ImageCropService).crop(picture(), { ...edit, width: 20 }));
  return {
    sizes: [small, thumb, bitmap, turned, cropped].map(sizeOf),
    small: [small.file.type, small.dataURL?.slice(0, 15)],
    opened,
  };
}

/** The codes of failures that need no server and no special browser. */
export async function fail(): Promise<unknown> {
  const attempts: (() => unknown)[] = [
    () => core.inspectImage(new Blob()),
    () => core.inspectImage(hello),
    () => core.inspectImage(picture().slice(0, 20)),
    () => core.base64StringToBlob('*'),
    () => core.dataURLToBlob('hello'),
    () => core.binaryStringToBlob('€'),
    () => core.readBlob(hello, 'json'),
    () => core.readBlob(hello, 'text', { limits: { maxBytes: 1 } }),
    () => core.sourceToBlob('/missing.png'),
    () => core.renderImage(picture(), { limits: { maxPixels: 1 } }),
    () => core.renderImage(picture(), { width: -1 }),
    () => core.renderImage(picture(), { type: 'image/jpeg', maxBytes: 10, shrink: false }),
  ];
  const codes: unknown[] = [];
  for (const attempt of attempts) {
    try {
      await attempt();
      codes.push('no failure');
    } catch (error) {
      codes.push(error instanceof core.IntakeError ? error.code : String(error));
    }
  }
  return codes;
}

// These need a click.
export const chooseByCore = (): Promise<PickResult> => core.chooseFiles(choose);
export const chooseByService = (injector: Injector): Observable<PickResult> =>
  injector
    .get(FileChooserService)
    .choose({ accept: '.png', capture: 'environment', folder: false, multiple: false, limits, rules });
export const save = (): void => core.saveBlob(hello, 'hello.txt');
