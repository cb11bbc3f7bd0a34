import {
  inspectImage,
  ɵasFile as asFile,
  ɵisBlob as isBlob,
  ɵisFile as isFile,
  ɵmakeFile as makeFile,
} from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import type { Origin, Transforming } from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { firstAnswer } from './app-callbacks';
import type { PictureTransformContext, PictureTransformResult } from './picture-transform';

/** Runs the transform whose turn it is. It rejects if that fails, or gives something that is no picture. */
export async function runTransform(
  { order: { origin, transform: index = 0 } }: Transforming,
  { transforms }: PictureSettings,
  { signal, inTurn }: Pick<PictureTransformContext, 'signal' | 'inTurn'>,
  /** Called once the transform has the file, from when it may be waiting for the user. */
  started: () => void,
): Promise<Outcome> {
  const file = asFile(origin.original as Blob, 'image');
  const info = await inspectImage(file, { signal });
  const context: PictureTransformContext = {
    info,
    data: origin.data,
    signal,
    inTurn: (task) => inTurn(() => (signal.aborted ? Promise.reject(signal.reason) : task())),
  };
  const answer = firstAnswer(transforms?.[index]?.(file, context), signal, 'fail');
  started();
  const result = await answer;
  if (result === null) return { kind: 'dropped' };
  // To pass over a file that was given by itself would upload the picture that it was meant to replace.
  const change = changeOf(isBlob(result) ? { file: result } : (result ?? {}), file, origin);
  if (change.original) await inspectImage(change.original as Blob, { signal });
  return { kind: 'transformed', change, next: transforms?.[index + 1] ? index + 1 : undefined };
}

function changeOf({ file, data }: PictureTransformResult, given: File, origin: Origin): Partial<Origin> {
  const attached =
    data === undefined ? {} : { data: JSON.parse(JSON.stringify({ ...origin.data, ...data })) };
  if (file === undefined || file === given) return attached;
  if (!isBlob(file)) throw new TypeError("A transform's `file` must be a File or a Blob.");
  const original = isFile(file) ? file : makeFile([file], given.name, { type: file.type });
  return { ...attached, original, transformed: true, picked: origin.picked ?? given };
}
