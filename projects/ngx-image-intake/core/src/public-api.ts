// Names that start with ɵ serve the other entry points. They are not public, and may change.

// Errors and limits
export { IntakeError, asIntakeError as ɵasIntakeError } from './errors/intake-error';
export type { IntakeErrorCode, IntakeErrorDetails } from './errors/intake-error';
export { formatBytes as ɵformatBytes } from './errors/format-bytes';
export type { IntakeLimits } from './errors/limits';

// Converting
export type { Base64Options } from './convert/base64';
export { arrayBufferToBinaryString, binaryStringToArrayBuffer } from './convert/binary-string';
export { blobToDataURL } from './convert/blob-to-data-url';
export { canvasToBlob } from './convert/canvas-to-blob';
export { blobToArrayBuffer, blobToBase64String, blobToBinaryString } from './convert/from-blob';
export { imgSrcToBlob, imgSrcToDataURL } from './convert/img-src';
export { saveBlob } from './convert/save-blob';
export { sourceToBlob } from './convert/source-to-blob';
export {
  arrayBufferToBlob,
  base64StringToBlob,
  binaryStringToBlob,
  dataURLToBlob,
  dataURLToFile,
} from './convert/to-blob';

// Reading
export { readBlob } from './read/read-blob';
export {
  readBlobs,
  type ReadBlobsOptions,
  type ReadBlobsProgress,
  type ReadOutcome,
} from './read/read-blobs';
export { joinChunks, readChunks } from './read/read-chunks';
export type {
  ChunkForm,
  ChunkOptions,
  ReadForm,
  ReadOptions,
  ReadProgress,
  ReadResults,
} from './read/read-options';

// Inspecting
export { admitImage as ɵadmitImage } from './inspect/admit-image';
export { inspectImage } from './inspect/inspect-image';
export { readThumbnail as ɵreadThumbnail } from './inspect/thumbnail';
export { makePngChunk as ɵmakePngChunk } from './metadata/png-chunk';
export { BlobReader, type BlobReaderOptions } from './read/blob-reader';
export type { ImageFormat, ImageInfo, ImageSource, Orientation } from './inspect/image-info';

// Codecs, for /heic and /tiff
export type { Codec as ɵCodec } from './codec/codec';
export { workerDecoder as ɵworkerDecoder } from './codec/worker-decoder';

// Rules and picking
export { checkCount } from './rules/check-count';
export { checkImage } from './rules/check-image';
export {
  checkValueCount as ɵcheckValueCount,
  checkValueFiles as ɵcheckValueFiles,
  holdsFiles as ɵholdsFiles,
} from './rules/check-value';
export type { ImageValue, ImageValueError } from './rules/check-value';
export type { CustomRule, ImageRules, RuleViolation } from './rules/image-rules';
export { chooseFiles, type ChooseOptions } from './pick/choose-files';
export type { FileRefusal, PickOptions, PickResult } from './pick/pick-result';
export type { ReadFile } from './pick/read-file';
export { takeFiles } from './pick/take-files';

// Rendering
export type { FormatDecoder } from './render/format-decoder';
export { openImage, type BitmapOptions, type OpenImage } from './render/open-image';
export type { OpenOptions, OutputOptions, RenderOptions, RenderedImage } from './render/options';
export { outputFile as ɵoutputFile } from './render/output-file';
export { changesNothing as ɵchangesNothing, planRender as ɵplanRender } from './render/plan';
export { renderImage, renderRenditions } from './render/render-image';

export { takeTurns as ɵtakeTurns } from './tasks/take-turns';

// Crop geometry
export { CropSession as ɵCropSession } from './crop/crop-session';
export { editOf as ɵeditOf, startCrop as ɵstartCrop } from './crop/crop-state';
export type { CropState as ɵCropState } from './crop/crop-state';
export type { CropAction as ɵCropAction, Handle as ɵHandle } from './crop/crop-actions';
export type { CropLayout as ɵCropLayout } from './crop/camera';
export type { ImageEdit, Rect, Size } from './crop/image-edit';
export { chain as ɵchain, rectOnto as ɵrectOnto } from './crop/matrix';
export type { Matrix as ɵMatrix, Point as ɵPoint } from './crop/matrix';

// Uploading
export type {
  UploadHandle as ɵUploadHandle,
  UploadStatus,
  Uploader as ɵUploader,
} from './uploading/uploader';
