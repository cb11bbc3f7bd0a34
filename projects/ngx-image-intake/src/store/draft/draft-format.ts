import {
  ɵdetailsOf as detailsOf,
  ɵgivenPicture as givenPicture,
  ɵisBlob as isBlob,
  ɵisLocal as isLocal,
  ɵkeyOf as keyOf,
  ɵsettledOf as settledOf,
  ɵsettledPictures as settledPictures,
  ɵwithCaption as withCaption,
  ɵwithValue as withValue,
  type ImageEdit,
  type ImageInfo,
  type ImageSource,
  type ɵDeparture as Departure,
  type ɵLocalFiles as LocalFiles,
  type ɵOrigin as Origin,
  type ɵPicture as Picture,
  type ɵPicturesState as PicturesState,
  type ɵSettled as Settled,
} from 'ngx-image-intake/core';

/**
 * What IndexedDB keeps of a field. Every later release must still read this version.
 * Files are stored beside it, once each, and named here by their ids.
 */
export interface DraftRecord {
  version: 1;
  /** Milliseconds since 1970. */
  expires: number;
  /** The pictures of the value that the user started from: a URL, or a file's size and name. */
  start: readonly string[];
  pictures: DraftPicture[];
  /** The id of every file that `pictures` names. */
  files: string[];
  /** What `storedRemoved` has emitted since the start. */
  left?: DraftDeparture[];
}

interface DraftDeparture {
  picture: unknown;
  reason: 'removed' | 'replaced' | 'edited';
  response: unknown;
}

export interface DraftPicture {
  /** What it had in the form's value. */
  kept?: DraftStored | DraftLocal;
  /** A pick or an edit that had not been rendered yet. */
  wanted?: { purpose: 'pick' | 'edit'; origin: DraftOrigin; ask: boolean };
}

interface DraftStored {
  kind: 'stored';
  url: string;
  /** Missing if the user left it alone. */
  caption?: string;
  record?: unknown;
}

interface DraftLocal {
  kind: 'local';
  origin: DraftOrigin;
  caption: string;
  record?: unknown;
  /** Whether the record was the value, and not only that of the picture before its edit. */
  recordIsValue: boolean;
  cancelled: boolean;
  /** Its own URL, once uploaded, and that of the stored picture whose place it took. */
  url?: string;
  replaces?: string;
  /** What `storedRemoved` is to emit once it is uploaded. */
  supersedes?: DraftDeparture;
  /** The main file, named '', and the renditions. */
  parts: {
    name: string;
    file: string;
    isOriginal?: boolean;
    checkpoint?: object;
    answer?: { response: unknown };
  }[];
  making?: { info: ImageInfo; recipe: string; drawnWith: string };
}

interface DraftOrigin {
  original: { file: string } | { url: string };
  originalIsStored: boolean;
  edit?: ImageEdit;
  framedByUser: boolean;
  /** Whether it was picked, and had passed the rules. */
  checked: boolean;
}

export function toDraft(picture: Picture, state: PicturesState, idOf: (file: Blob) => string): DraftPicture {
  const settled = settledOf(picture);
  const order = 'order' in picture ? picture.order : undefined;
  const kept = settled ? keptOf(settled, state, idOf) : undefined;
  // A refit is wanted again by itself, and an editor that was only open does not open again.
  if (!order || order.purpose === 'refit' || (order.purpose === 'edit' && order.ask)) return { kept };
  return { kept, wanted: { purpose: order.purpose, origin: originOf(order.origin, idOf), ask: order.ask } };
}

function keptOf(
  picture: Settled,
  state: PicturesState,
  idOf: (file: Blob) => string,
): DraftStored | DraftLocal {
  const { caption } = picture;
  const record = storable(picture.record);
  if (!isLocal(picture)) {
    const isAsAtStart = caption === state.startCaptions[state.start?.indexOf(picture.url) ?? -1];
    return { kind: 'stored', url: picture.url, caption: isAsAtStart ? undefined : caption, record };
  }
  const { making, supersedes } = picture;
  return {
    kind: 'local',
    origin: originOf(picture.origin, idOf),
    caption,
    record,
    url: typeof picture.value === 'string' ? picture.value : undefined,
    replaces: picture.replaces,
    supersedes: supersedes && !isBlob(supersedes.picture) ? storableDeparture(supersedes) : undefined,
    recordIsValue: picture.value === picture.record,
    cancelled: picture.state === 'uploadFailed' && !picture.error,
    parts: picture.parts.map(({ name, file, isOriginal, checkpoint, answer }) => ({
      name,
      file: idOf(file),
      isOriginal,
      checkpoint: answer ? undefined : checkpoint,
      answer: answer && { response: storable(answer.response) },
    })),
    making: making && { info: making.info, recipe: making.recipe, drawnWith: making.drawnWith },
  };
}

function originOf(origin: Origin, idOf: (file: Blob) => string): DraftOrigin {
  const { original, originalIsStored, edit, framedByUser, passed } = origin;
  const source = typeof original === 'string' ? { url: original } : { file: idOf(original) };
  return { original: source, originalIsStored, edit, framedByUser, checked: !!passed };
}

export function leftOf({ left }: PicturesState): DraftRecord['left'] {
  return left.map(storableDeparture);
}

function storableDeparture({ picture, reason, response }: Departure): DraftDeparture {
  return { picture: storable(picture), reason, response: response && storable(response) };
}

/** An app's record or a server's answer may hold functions, which IndexedDB refuses. */
function storable(value: unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return JSON.parse(JSON.stringify(value) ?? 'null');
  }
}

/** The picture again, without an id. Null if the device has lost the files that it needs. */
export function fromDraft(
  { kept, wanted }: DraftPicture,
  files: ReadonlyMap<string, File>,
  state: PicturesState,
): Picture | null {
  const settled = kept && (kept.kind === 'stored' ? storedFrom(kept, state) : localFrom(kept, files, state));
  const origin = wanted && originFrom(wanted.origin, files, state);
  if (!wanted || !origin) return settled ?? null;
  const order = { purpose: wanted.purpose, origin, ask: wanted.ask };
  return { state: 'preparing', id: 0, ticket: 0, kept: settled ?? null, order };
}

/** The app's record of now counts, since it may be newer than the draft's. */
function storedFrom({ url, caption, record }: DraftStored, state: PicturesState): Settled | null {
  const { settings } = state;
  const current = url && settledPictures(state).find((picture) => keyOf(picture, settings) === url);
  if (current) return withCaption(current, caption ?? current.caption, settings);
  const details = detailsOf(record ?? url, settings);
  return details ? givenPicture(0, record ?? url, details) : null;
}

function localFrom(
  draft: DraftLocal,
  files: ReadonlyMap<string, File>,
  state: PicturesState,
): Settled | null {
  const { settings } = state;
  const parts = draft.parts.flatMap((part) => {
    const file = files.get(part.file);
    return file ? { ...part, file } : [];
  });
  if (parts.length < draft.parts.length) return withoutFiles(draft, state);
  const origin = originFrom(draft.origin, files, state);
  const picture: LocalFiles = {
    id: 0,
    value: parts[0].file,
    record: draft.record,
    caption: draft.caption,
    replaces: draft.replaces,
    supersedes: draft.supersedes,
    parts,
    // Without its original, the picture is still good as it is.
    origin: origin ?? { original: parts[0].file, originalIsStored: false, framedByUser: true },
    making: origin && draft.making,
  };
  if (!settings.uploads) return { ...withValue(picture, settings), state: 'ready' };
  if (draft.cancelled) return { ...picture, state: 'uploadFailed', error: null };
  const isRecorded = draft.recordIsValue && !!draft.record && parts.every((part) => part.answer);
  return isRecorded ? { ...picture, value: draft.record, state: 'uploaded' } : { ...picture, state: 'ready' };
}

/** What the server has of a picture whose files are lost: the picture itself, or the one that it replaced. */
function withoutFiles(draft: DraftLocal, state: PicturesState): Settled | null {
  const value = draft.recordIsValue ? draft.record : draft.url;
  const details = value ? detailsOf(value, state.settings) : undefined;
  if (typeof details?.source === 'string') return givenPicture(0, value, details);
  return settledPictures(state).find((picture) => keyOf(picture, state.settings) === draft.replaces) ?? null;
}

function originFrom(
  draft: DraftOrigin,
  files: ReadonlyMap<string, File>,
  state: PicturesState,
): Origin | undefined {
  const { original: source, originalIsStored, edit, framedByUser, checked } = draft;
  const original: ImageSource | undefined = 'url' in source ? source.url : files.get(source.file);
  const passed = checked ? (state.settings.rules.custom ?? []) : undefined;
  return original ? { original, originalIsStored, edit, framedByUser, passed } : undefined;
}
