export type {
  UploadCheckpoint as ɵUploadCheckpoint,
  UploadConnection as ɵUploadConnection,
  UploadRun as ɵUploadRun,
  UploadStatus,
  Uploader as FieldTransport,
  Uploader as ɵUploader,
} from './uploader';
