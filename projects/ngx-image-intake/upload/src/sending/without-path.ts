import { ɵasFile as asFile, ɵmakeFile as makeFile } from 'ngx-image-intake/core';

/**
 * A new file around the same bytes. It has no path on disk, by which Safari would fail to read it. This is for
 * where `inMemory` cannot be used, which is the surer cure.
 */
export function withoutPath(blob: Blob): File {
  const { name, type, lastModified } = asFile(blob, 'blob');
  return makeFile([blob], name, { type, lastModified });
}
