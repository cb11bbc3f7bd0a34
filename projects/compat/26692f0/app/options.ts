// What an app writes or reads of the new types. The docs close none of their unions, so members may come, but none may go.
import type * as main from 'ngx-image-intake';
import type { CameraOptions } from 'ngx-image-intake/camera';
import type * as core from 'ngx-image-intake/core';
import type { PluralForms } from 'ngx-image-intake/locales';
import type { FakeCameraOptions } from 'ngx-image-intake/testing';
import type { Observable } from 'rxjs';
import type { Photo, Stored } from './photo';

export const draftStatuses: main.DraftStatus[] = [
  'empty',
  'loading',
  'off',
  'other-tab',
  'other-value',
  'saved',
  'saving',
  'unavailable',
  'waiting',
];
export const pictureStatuses: main.FieldPicture['status'][] = [
  'failed',
  'preparing',
  'ready',
  'removing',
  'stored',
  'uploading',
];
export const reasons: main.RemovedPicture['reason'][] = ['edited', 'removed', 'replaced'];

/** Limits as a server's JSON gives them. */
export const rules: main.WithNulls<main.ImageRules> = { minWidth: 20, maxWidth: null, maxFiles: null };
export const output: main.WithNulls<main.OutputOptions> = { width: 60, height: null, quality: null };
export const config: main.WithNulls<main.ImageIntakeConfig> = {
  limits: { maxBytes: null },
  output: { quality: null },
  rules: { minHeight: null },
};

export const storeOptions: main.PictureStoreOptions = { draft: null, draftLifetime: null };
export const renditions: main.Renditions = { thumbnail: { width: 30 }, original: 'original' };
export const cameras: CameraOptions[] = [{ facing: 'environment' }, { facing: 'user', label: 'Selfie' }];
export const fakeCamera: FakeCameraOptions = { cameras: [], denied: false, photo: new Blob() };
export const plural: PluralForms = { zero: '', one: '', two: '', few: '', many: '', other: '' };
export const details: main.PictureDetails = {
  source: new Blob(),
  caption: null,
  edit: null,
  name: null,
  original: null,
  thumbnail: null,
};
export const params: core.MessageParams = { limit: 1, name: 'a.png', formats: ['JPEG', 'PNG'] };
export const message: core.IntakeMessage = { message: 'Too late.', key: 'own.late', params };
export const violation: core.RuleViolation = { ...message, rule: 'late', limit: 1, actual: 2 };
export const valueError: core.ImageValueError = { ...message, kind: 'late' };

/** As an app's database holds it: a square around a picture of 120 × 80. */
export const storedEdit = JSON.parse(
  '{"flipX":false,"flipY":false,"rotate":0,"crop":{"x":0,"y":-20,"width":120,"height":120,"overflow":true}}',
) as main.ImageEdit & { crop: main.CropRect };

/** A callback may answer at once, with a Promise or with an Observable. */
export function callbacks(
  yes: Observable<boolean>,
  blob: Observable<Blob>,
  verdict: Observable<string | null>,
) {
  const removals: main.BeforeRemove<Photo>[] = [() => true, async () => false, () => yes];
  const loads: main.LoadStored[] = [() => blob, async (url, signal) => (await fetch(url, { signal })).blob()];
  const checks: main.PictureCheck[] = [() => undefined, async () => violation, () => verdict];
  return { removals, loads, checks };
}

/** What the library hands over, read into the types that an app would declare. */
export function read(picture: main.FieldPicture<Photo, Stored>, finished: main.FinishedPicture<Stored>) {
  const shown: {
    key: number;
    name: string;
    caption: string;
    original: main.ImageSource;
    edit: main.ImageEdit | undefined;
    record: Photo | undefined;
    response: Stored | undefined;
    value: Photo | File | string | null;
  } = picture;
  const made: {
    file: File;
    response: Stored;
    original: main.ImageSource;
    edit: main.ImageEdit | undefined;
    renditions: Partial<Record<string, main.FinishedFile<Stored>>>;
  } = finished;
  return { shown, made };
}
