import {
  IntakeError,
  ɵasIntakeError as asIntakeError,
  ɵisBlob as isBlob,
  ɵmakeFile as makeFile,
  ɵnameInURL as nameInURL,
} from 'ngx-image-intake/core';
import { firstAnswer, type LoadStored } from './app-callbacks';

/** A stored picture as the app loads it, or its URL where the app leaves that to the browser. */
export async function fetchStored(
  url: string,
  load: LoadStored | null | undefined,
  signal: AbortSignal,
  name = nameInURL(url),
): Promise<File | string> {
  const message = 'The stored picture could not be loaded.';
  if (!url) throw new IntakeError('fetch-failed', message, { key: 'error.notLoaded' });
  if (!load || /^(data|blob):/.test(url)) return url;
  let blob: unknown;
  try {
    blob = await firstAnswer(load(url, signal), signal);
  } catch (cause) {
    signal.throwIfAborted();
    throw asIntakeError(cause, 'fetch-failed', message, 'error.notLoaded');
  }
  if (isBlob(blob)) return makeFile([blob], name ?? 'image', { type: blob.type });
  const cause = new TypeError(
    "`loadStored` must give a Blob. With HttpClient, ask for `responseType: 'blob'`.",
  );
  throw new IntakeError('fetch-failed', message, { cause, key: 'error.notLoaded' });
}
