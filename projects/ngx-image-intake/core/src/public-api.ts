// Names that start with ɵ serve the other entry points. They are not public, and may change.

// Errors and limits
export { IntakeError, asIntakeError as ɵasIntakeError } from './errors/intake-error';
export type { IntakeErrorCode, IntakeErrorDetails } from './errors/intake-error';
export { formatBytes as ɵformatBytes } from './errors/format-bytes';
export { resolveLimits as ɵresolveLimits, type IntakeLimits } from './errors/limits';

// Converting

// Reading

// Inspecting
export { admitImage as ɵadmitImage } from './inspect/admit-image';
export { inspectImage } from './inspect/inspect-image';
export { BlobReader, type BlobReaderOptions } from './read/blob-reader';
export type { ImageFormat, ImageInfo, ImageSource, Orientation } from './inspect/image-info';

// Rules and picking

// Rendering
export type { FormatDecoder } from './render/format-decoder';

// Crop geometry

// Uploading
export type { UploadHandle, UploadStatus, Uploader } from './uploading/uploader';
