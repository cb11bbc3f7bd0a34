// Names that start with ɵ serve the other entry points. They are not public, and may change.

export { UploadService } from './upload-service';
export type { UploadQueue } from './queue/upload-queue';
export type { UploadItem } from './queue/upload-item';
export type { UploadStatus } from 'ngx-image-intake/core';

// Transports
export { defineTransport } from './transport/define-transport';
export type {
  TransportDefinition,
  UploadContext,
  UploadEvent,
  UploadOptions,
  UploadRequest,
  UploadTransport,
} from './transport/transport';
export type { HttpTransportOptions, PerFile, ServerOptions } from './http/http-options';
export { multipart, type MultipartOptions } from './http/multipart';
export { rawBody } from './http/raw-body';
export { base64Json, type Base64JsonOptions } from './http/base64-json';
export type { MaybeAsync } from './sending/settle';
export type { S3Call, S3SignedUrl } from './s3/s3-request';
export { s3Post, s3Put, type S3Object, type S3Options, type S3SignedPost } from './s3/s3-single';
export { s3Multipart, type S3MultipartOptions, type S3Part, type S3Upload } from './s3/s3-multipart';

// Whole forms
export { formValueToFormData, type FormDataOptions } from './form-value/form-data';
export { formValueToJson, type EncodedFile } from './form-value/json';

export { forFile as ɵforFile, serverRequest as ɵserverRequest } from './http/http-options';
export { unreadable as ɵunreadable } from './sending/failure';
export { toHex as ɵtoHex } from './sending/memory';
export { checkWhole as ɵcheckWhole } from './transport/check-option';
