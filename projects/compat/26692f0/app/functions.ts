// The options and results that the functions, services and transports gained.
import type { Injector } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { FileChooserService, ImageCropService, ImageValidators } from 'ngx-image-intake';
import * as core from 'ngx-image-intake/core';
import { de, defineLocale, en } from 'ngx-image-intake/locales';
import { createTestImage } from 'ngx-image-intake/testing';
import * as upload from 'ngx-image-intake/upload';
import { from, lastValueFrom } from 'rxjs';
import { packs } from './exports';
import { message, output, rules, storedEdit } from './options';
import type { Stored } from './photo';
import { pack } from './texts';

const picture = (): File => createTestImage({ width: 120, height: 80 });

export async function takeNulls(injector: Injector): Promise<unknown> {
  const file = picture();
  const limits = { maxFiles: null };
  const cropped = await lastValueFrom(injector.get(ImageCropService).crop(file, output));
  return {
    violations: [
      ...core.checkCount(9, rules),
      ...core.checkImage(file, await core.inspectImage(file), rules),
    ],
    taken: [
      (await core.takeFiles([file], { rules, limits })).files.length,
      (await lastValueFrom(injector.get(FileChooserService).take([file], { rules, limits }))).files.length,
    ],
    errors: await lastValueFrom(from(ImageValidators.rules(rules, limits)(new FormControl(file)))),
    size: [cropped.width, cropped.height],
  };
}

export async function renderOverflow(): Promise<unknown> {
  const image = await core.openImage(picture());
  const options: core.FileOptions = {
    ...storedEdit,
    background: '#fff',
    onDraft: (draft: Blob) => void draft.size,
  };
  const { width, height } = await image.render(options);
  const bitmap = await image.toBitmap({ width: 30, onDraft: (draft: ImageBitmap) => draft.close() });
  image.release();
  return [width, height, bitmap.width];
}

export async function translate(): Promise<unknown> {
  const [one] = core.checkCount(4, { maxFiles: 1 });
  const [three] = core.checkCount(4, { maxFiles: 3 });
  const empty = await core.inspectImage(new Blob()).then(
    () => message,
    (error: core.IntakeError) => error,
  );
  const own = new core.IntakeError('upload-refused', 'No.', {
    key: 'error.uploadRefused',
    params: { status: 418 },
  });
  const informal = defineLocale(de.language, { ...de.messages, 'rule.maxFiles': { other: 'Nur {limit}.' } });
  const errors = new FormControl(null, Validators.required).errors;
  return {
    violation: [three.key, three.params?.['limit']],
    sentences: [one, three, empty, own, message].map((each) => pack.translate(each)),
    errors: pack.translateErrors(errors),
    corrected: informal.translate(three),
    german: [de.language.tag, de.language.name, de.language.direction],
    packs: new Set(packs.map(({ language }) => language.tag)).size,
    // A later release may add keys, which the app's pack cannot have.
    unworded: Object.keys(en.messages).filter((key) => !pack.translate({ key, message: 'English' })),
  };
}

export async function judgeAnswers(injector: Injector): Promise<unknown> {
  const service = injector.get(upload.UploadService);
  const seen: unknown[] = [];
  const judged = (verdict: boolean): upload.UploadTransport<Stored> =>
    upload.multipart<Stored>({
      url: '/api/photos',
      destination: (file) => file.name,
      checkAnswer: ({ file, response, status, url, headers, redirected }: upload.UploadAnswer) => {
        seen.push([
          file.name,
          typeof response,
          status,
          url?.endsWith('/api/photos'),
          headers?.get('etag'),
          redirected,
        ]);
        return verdict;
      },
    });
  const send = (verdict: boolean): Promise<string> =>
    lastValueFrom(service.upload(picture(), judged(verdict))).then(
      ({ type }) => type,
      ({ code }: core.IntakeError) => code,
    );
  return {
    outcomes: [await send(true), await send(false)],
    answer: seen[0],
    names: [
      ...(
        upload.formValueToFormData({ photos: ['/a.png', picture()] }, { names: 'indices' }) as FormData & {
          keys(): Iterable<string>;
        }
      ).keys(),
    ],
  };
}
