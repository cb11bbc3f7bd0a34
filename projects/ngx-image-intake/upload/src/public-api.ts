// Names that start with ɵ serve the other entry points. They are not public, and may change.

export type { UploadItem } from './queue/upload-item';
export type { UploadQueue } from './queue/upload-queue';
export { UploadService } from './upload-service';
export type { UploadStatus } from 'ngx-image-intake/core';

// Transports
export { defineTransport } from './transport/define-transport';
export type { MaybeAsync } from './sending/settle';
export type {
  PerFile,
  TransportDefinition,
  UploadAnswer,
  UploadContext,
  UploadEvent,
  UploadOptions,
  UploadRequest,
  UploadTransport,
} from './transport/transport';
export type { PerTry, UploadTry, WithAsync } from './transport/per-try';
export type { HttpTransportOptions, ServerOptions } from './http/http-options';
export { multipart, type MultipartOptions } from './http/multipart';
export { rawBody } from './http/raw-body';
export { base64Json, type Base64JsonOptions } from './http/base64-json';
export { httpEvents, type HttpEventsOptions } from './http/http-events';
export { graphql, type GraphqlOptions } from './http/graphql';
export { azureBlob, type AzureBlob, type AzureBlobOptions } from './azure/azure-blob';
export type { S3Call, S3SignedUrl } from './s3/s3-request';
export { s3Post, s3Put, type S3Object, type S3Options, type S3SignedPost } from './s3/s3-single';
export { s3Multipart, type S3MultipartOptions, type S3Part, type S3Upload } from './s3/s3-multipart';

// Whole forms
export { formValueToFormData, type FormDataOptions } from './form-value/form-data';
export { formValueToJson, type EncodedFile } from './form-value/json';

export { isKeyInUse as ɵisKeyInUse, serverRequest as ɵserverRequest } from './http/http-options';
export { forTry as ɵforTry, ifKnown as ɵifKnown } from './transport/per-try';
export { loadCode as ɵloadCode, makeTransport as ɵmakeTransport } from './transport/define-transport';
export { checkWhole as ɵcheckWhole } from './transport/check-option';
export { connect as ɵconnect } from './sending/connection';
export { unreadable as ɵunreadable } from './sending/failure';
export { randomKey as ɵrandomKey, toHex as ɵtoHex } from './sending/memory';
export type { JobContext as ɵJobContext } from './transport/job-definition';
