export { readBlob } from './read-blob';
export { readBlobs, type ReadBlobsOptions, type ReadBlobsProgress, type ReadOutcome } from './read-blobs';
export { readBytes as ɵreadBytes } from './read-bytes';
export { joinChunks, readChunks } from './read-chunks';
export type {
  ChunkForm,
  ChunkOptions,
  ReadForm,
  ReadOptions,
  ReadProgress,
  ReadResults,
} from './read-options';
export { BlobReader, type BlobReaderOptions } from './blob-reader';
