import { IntakeError, type FinishedFile } from 'ngx-image-intake/core';
import type { LocalFiles, Part, Settled } from './picture';
import type { PictureSettings } from './settings';

/** Gives a finished picture what stands for it in the form: a record, a URL or its file. It can throw. */
export function withValue<T extends LocalFiles>(picture: T, settings: PictureSettings): T {
  const { adapter, storedUrl } = settings;
  const [main, ...others] = picture.parts;
  if (adapter) {
    const { original, edit, data, details } = { ...picture.origin, ...picture.making?.shared };
    const renditions = Object.fromEntries(others.map((part) => [part.name, finished(part)]));
    const created = adapter.create(
      { ...finished(main), original, edit, renditions, data, details },
      picture.record,
    );
    const { source, caption } = adapter.read(created);
    if (!source) throw lacksUrl(main);
    // A caption that the user typed wins. Otherwise the record may bring one, as from the server.
    const typed = picture.caption && picture.caption !== caption;
    const record = (typed && adapter.withCaption?.(created, picture.caption)) || created;
    return { ...picture, value: record, record, caption: picture.caption || (caption ?? '') };
  }
  if (!storedUrl || !main.answer) return picture;
  const url: unknown = storedUrl(main.answer.response);
  if (!url || typeof url !== 'string') throw lacksUrl(main);
  return { ...picture, value: url };
}

/** A picture that is still on its way keeps its caption until it has a record. */
export function withCaption(picture: Settled, caption: string, settings: PictureSettings): Settled {
  if (caption === picture.caption) return picture;
  const record = picture.record && settings.adapter?.withCaption?.(picture.record, caption);
  const captioned = { ...picture, caption, record };
  if (picture.value === picture.record) return { ...captioned, value: record };
  return captioned.state === 'ready' && !settings.transport ? withValue(captioned, settings) : captioned;
}

export function lacksUrl({ answer }: Part, cause?: unknown): IntakeError {
  const message = "The server's answer does not say where the picture is.";
  return new IntakeError('upload-failed', message, {
    cause,
    body: answer?.response,
    key: 'error.uploadUnconfirmed',
  });
}

function finished({ file, answer }: Part): FinishedFile {
  return { file, response: answer?.response };
}
