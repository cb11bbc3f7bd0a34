import {
  ɵasFile as asFile,
  ɵisBlob as isBlob,
  ɵisFile as isFile,
  type PictureDetails,
} from 'ngx-image-intake/core';
import type { Recall } from './events';
import { filesOf, isLocal, type Origin, type Settled } from './picture';
import type { PictureSettings } from './settings';

/** The items of a form's value, whether that is one picture, an array or nothing. */
export function listOf(value: unknown): unknown[] {
  return [value].flat().filter(Boolean);
}

/** What JSON makes of a file. */
export function isBlank(item: unknown): boolean {
  return !!item && Object.getPrototypeOf(item) === Object.prototype && !Object.keys(item).length;
}

export function isRecord(item: unknown): boolean {
  return typeof item === 'object' && !isBlob(item) && !isBlank(item);
}

/** Undefined for what cannot be read: a blank, or a record without an adapter. */
export function detailsOf(item: unknown, { adapter }: PictureSettings): PictureDetails | undefined {
  if (typeof item === 'string' || isBlob(item)) return { source: item };
  const details = isBlank(item) ? undefined : adapter?.read(item);
  return details && { ...details, source: details.source || '' };
}

/** Whether an item gets a tile. In a gallery, a record that has no URL yet keeps its place. */
export function isPicture(item: unknown, settings: PictureSettings): boolean {
  const details = detailsOf(item, settings);
  return !!details && (!!details.source || settings.multiple);
}

/** Names a picture, or an item of a value, in a way that lasts across a reload. */
export function keyOf({ value }: { value: unknown }, settings: PictureSettings): string {
  const source = detailsOf(value, settings)?.source ?? '';
  return typeof source === 'string' ? source : `${source.size} ${(source as Partial<File>).name}`;
}

/** Whether an item that the app wrote is a picture that the store has. */
export function standsFor(item: unknown, picture: Settled, settings: PictureSettings): boolean {
  if (item === picture.value) return true;
  const source = detailsOf(item, settings)?.source;
  if (source === detailsOf(picture.value, settings)?.source) return true;
  // An app may hand back a file whose URL has come meanwhile, or a clone of one that the store made.
  if (!isLocal(picture) || !isBlob(source)) return false;
  const [{ file }] = picture.parts;
  const { name, size, lastModified } = source as Partial<File>;
  const isClone = name === file.name && size === file.size && lastModified === file.lastModified;
  return source === file || (!!(picture.making ?? picture.origin.passed) && isClone);
}

/** The picture for an item that the app gave. */
export function givenPicture(
  id: number,
  value: unknown,
  settings: PictureSettings,
  recall?: Recall,
): Settled {
  const { source, original, edit, thumbnail, name, caption, details } = detailsOf(
    value,
    settings,
  ) as PictureDetails;
  const origin: Origin = {
    original: original || source,
    originalIsStored: !!original && typeof original === 'string',
    edit: (original && edit) || undefined,
    framedByUser: true,
    details: details ?? undefined,
  };
  const given = { id, value, record: isRecord(value) ? value : undefined, caption: caption ?? '' };
  const known = recall?.(source);
  if (known) {
    const state = typeof source === 'string' ? 'uploaded' : 'ready';
    return { ...filesOf(known), ...(given.record ? given : { id, value }), state };
  }
  if (typeof source === 'string') {
    const { mimeType, bytes } = detailsOf(value, settings) as PictureDetails;
    const shown = { url: source, thumbnail: thumbnail ?? undefined, name: name ?? undefined };
    return {
      ...given,
      ...shown,
      mimeType: mimeType ?? undefined,
      bytes: bytes ?? undefined,
      state: 'stored',
      origin,
    };
  }
  const file = isFile(source) ? source : asFile(source, name || 'image');
  return { ...given, state: 'ready', origin, parts: [{ name: '', file }] };
}

/** A picture of the store, with the item that the app wrote for it. */
export function withItem(picture: Settled, item: unknown, settings: PictureSettings): Settled {
  if (item === picture.value) return picture;
  // The app's clone of a file stays: an app that clones every value would clone the file again, for ever.
  if (!isRecord(item)) return isBlob(item) && isBlob(picture.value) ? { ...picture, value: item } : picture;
  if (picture.state === 'stored')
    return { ...givenPicture(picture.id, item, settings), typed: picture.typed };
  const { source, caption } = detailsOf(item, settings) as PictureDetails;
  // A record from before the upload, which a slow app hands back.
  if (picture.state === 'uploaded' && isBlob(source)) return picture;
  return { ...picture, value: item, record: item, caption: caption ?? '' };
}
