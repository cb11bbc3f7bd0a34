import { asFile, isBlob, isFile } from '../files/files';
import type { PictureDetails } from './adapter';
import { settledPictures } from './derive';
import { isBlank, withFilesForBlanks } from './json-echo';
import { filesOf, isLocal, mapSettled, type Origin, type Settled } from './picture';
import type { PictureSettings } from './settings';
import { mapPictures, type PicturesState, type Recall } from './state';

interface Write {
  value: unknown;
  reset: boolean;
  recall?: Recall;
}

/** The items of a form's value that are pictures. In a gallery, a record that has no URL yet keeps its place. */
export function itemsOf(value: unknown, state: PicturesState): unknown[] {
  return withFilesForBlanks([value].flat(), state).filter((item) => {
    const details = item && !isBlank(item) ? detailsOf(item, state.settings) : undefined;
    return details && (details.source || state.settings.multiple);
  });
}

/**
 * Takes a value from the form. The same pictures in the same order are no news, as when an autosave writes
 * back what it saved, and all work goes on. Any other value, and a reset, ends every change.
 */
export function writeValue(state: PicturesState, { value, reset, recall }: Write): PicturesState {
  const { settings } = state;
  const before = settledPictures(state);
  const unmatched = new Set(before);
  let { serial } = state;
  const after = itemsOf(value, state).map((item) => {
    const details = detailsOf(item, settings) as PictureDetails;
    const known = [...unmatched].find((picture) => standsFor(item, details, picture, settings));
    if (!known) return stillUnsent(givenPicture(++serial, item, details, recall), state);
    unmatched.delete(known);
    if (isRecord(item)) return withRecord(known, item, details);
    // The app's clone of a file stays: an app that clones every value would clone the file again, for ever.
    return isBlob(item) && isBlob(known.value) && item !== known.value ? { ...known, value: item } : known;
  });

  const isEcho = before.length === after.length && after.every(({ id }, at) => id === before[at].id);
  if (isEcho && !reset) {
    const updated = mapPictures(state, (picture) => mapSettled(picture, (one) => after[before.indexOf(one)]));
    return state.start ? updated : startAnew(updated);
  }
  const removals = state.removals.filter((id) => after.some((picture) => picture.id === id));
  const written = { ...state, pictures: after, picks: [], removals, refusals: [], serial };
  // An app that only rearranges the user's pictures does not end their draft.
  const goesOn = state.changed && !reset && before.some((one) => isLocal(one) && !unmatched.has(one));
  return goesOn ? written : startAnew(written);
}

/** Takes the value of now as the one that the user starts from. */
export function startAnew(state: PicturesState): PicturesState {
  const pictures = settledPictures(state);
  const start = pictures.map((one) => keyOf(one, state.settings));
  return { ...state, start, startCaptions: pictures.map((one) => one.caption), changed: false, left: [] };
}

/** Names a picture in a way that lasts across a reload. */
export function keyOf({ value }: Settled, settings: PictureSettings): string {
  const source = detailsOf(value, settings)?.source ?? '';
  return typeof source === 'string' ? source : `${source.size} ${(source as Partial<File>).name}`;
}

export function isRecord(item: unknown): boolean {
  return typeof item === 'object' && !isBlob(item);
}

export function detailsOf(item: unknown, { adapter }: PictureSettings): PictureDetails | undefined {
  if (typeof item === 'string' || isBlob(item)) return { source: item };
  const details = adapter?.read(item);
  return details && { ...details, source: details.source || '' };
}

function standsFor(
  item: unknown,
  { source }: PictureDetails,
  picture: Settled,
  settings: PictureSettings,
): boolean {
  if (item === picture.value || source === detailsOf(picture.value, settings)?.source) return true;
  // A store may hand back a file whose URL has come meanwhile, or a clone of one that the field made.
  if (!isLocal(picture) || typeof source === 'string') return false;
  const [{ file }] = picture.parts;
  const { name, size, lastModified } = source as Partial<File>;
  const isClone = name === file.name && size === file.size && lastModified === file.lastModified;
  return source === file || (!!picture.making && isClone);
}

/** Without a field nothing is sent, so a file that one made and did not send is as unsent as before. */
function stillUnsent(picture: Settled, { presence, settings }: PicturesState): Settled {
  if (presence !== 'closed' || !settings.uploads || picture.state !== 'ready' || !picture.making)
    return picture;
  return picture.parts.every((part) => part.answer)
    ? picture
    : { ...picture, state: 'uploadFailed', error: null };
}

function withRecord(picture: Settled, record: unknown, details: PictureDetails): Settled {
  if (record === picture.value) return picture;
  if (picture.state === 'stored') return givenPicture(picture.id, record, details);
  // A record from before the upload, which a slow store hands back.
  if (picture.state === 'uploaded' && isBlob(details.source)) return picture;
  return { ...picture, value: record, record, caption: details.caption ?? '' };
}

export function givenPicture(id: number, value: unknown, details: PictureDetails, recall?: Recall): Settled {
  const { source, original, edit, thumbnail, name, caption } = details;
  const origin: Origin = {
    original: original || source,
    originalIsStored: !!original && typeof original === 'string',
    edit: (original && edit) || undefined,
    framedByUser: true,
  };
  const given = { id, value, record: isRecord(value) ? value : undefined, caption: caption ?? '' };
  if (typeof source === 'string') {
    return {
      ...given,
      state: 'stored',
      origin,
      url: source,
      thumbnail: thumbnail ?? undefined,
      name: name ?? undefined,
    };
  }
  const known = recall?.(source);
  if (known) return { ...filesOf(known), ...(given.record ? given : { id, value }), state: 'ready' };
  const file = isFile(source) ? source : asFile(source, name || 'image');
  return { ...given, state: 'ready', origin, parts: [{ name: '', file }] };
}
