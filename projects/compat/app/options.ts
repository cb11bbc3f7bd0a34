// Every option, and everything else that an app writes itself.
import { signal } from '@angular/core';
import type {
  CropControls,
  CropSuggester,
  ImageCheck,
  ImageIntakeConfig,
  PasteScope,
  ReadAs,
} from 'ngx-image-intake';
import type * as core from 'ngx-image-intake/core';
import { heicDecoder } from 'ngx-image-intake/heic';
import { tiffDecoder } from 'ngx-image-intake/tiff';
import { texts } from './texts';

/** As an app's database holds it, for a picture of 600 × 400. */
export const storedEdit = JSON.parse(
  '{"flipX":true,"flipY":false,"rotate":90,"crop":{"x":40,"y":60,"width":300,"height":150}}',
) as core.ImageEdit;
export const edit: core.ImageEdit = {
  flipX: false,
  flipY: true,
  rotate: 0,
  crop: { x: 0, y: 0, width: 80, height: 40 },
};

export const limits: core.IntakeLimits = { maxBytes: 5e7, maxDepth: 4, maxFiles: 20, maxPixels: 5e7 };
const notAnimated: core.CustomRule = (file, { animated }) =>
  animated ? { rule: 'still', message: 'It moves.', limit: 'still', actual: file.size } : null;
export const rules: core.ImageRules = {
  accept: 'image/*',
  aspectRatio: 1.5,
  minAspectRatio: 1,
  maxAspectRatio: 2,
  minBytes: 1,
  maxBytes: 5e6,
  minFiles: 1,
  maxFiles: 5,
  minWidth: 100,
  maxWidth: 4000,
  minHeight: 50,
  maxHeight: 4000,
  minPixels: 100,
  maxPixels: 1e7,
  custom: [notAnimated],
};
export const output: core.OutputOptions = {
  background: '#fff',
  dataURL: true,
  fit: 'cover',
  width: 60,
  height: 40,
  maxBytes: 1e5,
  metadata: 'strip',
  minQuality: 0.4,
  name: 'small',
  quality: 0.8,
  shape: 'rectangle',
  shrink: true,
  type: 'image/jpeg',
};
export const otherOutputs: core.OutputOptions[] = [
  { fit: 'contain', metadata: 'keep', shape: 'circle' },
  { fit: 'inside', metadata: 'keep-without-location' },
];
const decoder: core.FormatDecoder = {
  formats: ['jxl'],
  decode: (blob: Blob, { width }: core.ImageInfo, abort?: AbortSignal) => {
    abort?.throwIfAborted();
    return createImageBitmap(blob, { resizeWidth: width });
  },
};
export const decoders = [heicDecoder(), tiffDecoder(), decoder];
export const config: ImageIntakeConfig = {
  decoders,
  limits,
  texts,
  output: { quality: 0.9 },
  rules: { minHeight: 10 },
  workerUrl: 'intake-worker.js',
};
export const liveTexts: ImageIntakeConfig = { texts: () => ({ choose: 'Choose' }) };
export const suggestCrop: CropSuggester = (picture, { aspectRatio, signal: abort }) =>
  abort.aborted ? null : { x: 0, y: 0, width: picture.width, height: picture.width / (aspectRatio ?? 2) };

export const pasteScopes: PasteScope[] = ['focus', 'page'];
export const readAs: ReadAs[] = ['arrayBuffer', 'dataURL', 'text'];
export const choose: core.ChooseOptions = {
  accept: '.png',
  capture: 'user',
  folder: false,
  multiple: true,
  limits,
  rules,
  signal: new AbortController().signal,
};

// What an app's own tests make in the library's place.
export const info: core.ImageInfo = {
  alpha: false,
  animated: false,
  format: 'png',
  width: 6,
  height: 4,
  orientation: 1,
  type: 'image/png',
};
export const check: ImageCheck = { info, violations: [] };
export const read: core.ReadFile = { content: '', name: 'a', size: 0, type: '' };
export const values: core.ImageValue[] = [null, undefined, 'a.png', read, [new Blob(), read, 'a.png']];
export const valueError: core.ImageValueError = {
  kind: 'image',
  message: '',
  code: 'empty-file',
  index: 0,
  actual: 0,
  limit: 1,
};
export const rendered = (file: File): core.RenderedImage => ({ file, width: 1, height: 1, dataURL: '' });
export const picked = (file: File, error: core.IntakeError): core.PickResult => ({
  files: [file],
  refused: [{ file, error, violations: [] }],
});
const nothing = (): void => undefined;
export const controls: CropControls = {
  canRedo: signal(false),
  canUndo: signal(false),
  ratio: signal(null),
  ready: signal(true),
  tilt: signal(0),
  flipX: nothing,
  flipY: nothing,
  move: nothing,
  redo: nothing,
  reset: nothing,
  resize: nothing,
  setRatio: nothing,
  straighten: nothing,
  turn: nothing,
  undo: nothing,
  zoom: nothing,
};
