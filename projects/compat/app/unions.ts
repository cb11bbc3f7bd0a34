// An app may list all members of a union that it receives, so none may come or go.
import type { ImageFormat, IntakeErrorCode, Orientation, UploadStatus } from 'ngx-image-intake/core';
import type { ShownPicture } from 'ngx-image-intake/testing';
import type { UploadEvent, UploadQueue } from 'ngx-image-intake/upload';

export const codes: Record<IntakeErrorCode, true> = {
  'canvas-blocked': true,
  'corrupt-image': true,
  'cors-blocked': true,
  'empty-file': true,
  'fetch-failed': true,
  'file-too-large': true,
  'file-unreadable': true,
  'folder-too-deep': true,
  'invalid-base64': true,
  'invalid-data-url': true,
  'invalid-json': true,
  'invalid-options': true,
  'invalid-text': true,
  'not-an-image': true,
  'output-too-large': true,
  'render-failed': true,
  'rules-violated': true,
  'too-many-files': true,
  'too-many-pixels': true,
  'truncated-image': true,
  'unsupported-format': true,
  'upload-failed': true,
  'upload-network': true,
  'upload-refused': true,
  'upload-stalled': true,
};
export const formats: Record<ImageFormat, true> = {
  avif: true,
  bmp: true,
  gif: true,
  heic: true,
  ico: true,
  jpeg: true,
  jxl: true,
  png: true,
  svg: true,
  tiff: true,
  webp: true,
};
export const orientations: Record<Orientation, true> = {
  1: true,
  2: true,
  3: true,
  4: true,
  5: true,
  6: true,
  7: true,
  8: true,
};
export const statuses: Record<UploadStatus, true> = {
  cancelled: true,
  done: true,
  failed: true,
  paused: true,
  queued: true,
  uploading: true,
  waiting: true,
};

export const events: Record<UploadEvent['type'], true> = { progress: true, waiting: true, done: true };
export const shownUploads: Record<NonNullable<ShownPicture['upload']>, true> = {
  done: true,
  failed: true,
  uploading: true,
};
export const queueStatuses: Record<ReturnType<UploadQueue['status']>, true> = {
  done: true,
  failed: true,
  idle: true,
  paused: true,
  queued: true,
  uploading: true,
  waiting: true,
};
