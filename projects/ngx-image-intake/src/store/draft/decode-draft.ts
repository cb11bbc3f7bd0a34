import { ɵmakeFile as makeFile, type FileRefusal, type ImageSource } from 'ngx-image-intake/core';
import { settledPictures } from '../state/derive';
import { lostPicture } from '../state/json-echo';
import {
  startOrder,
  type LocalFiles,
  type Order,
  type Origin,
  type Picture,
  type Settled,
} from '../state/picture';
import { withCaption, withValue } from '../state/picture-value';
import { sameItems, type Offer, type PicturesState } from '../state/state';
import { conclude, isAnswered } from '../state/uploads';
import { detailsOf, givenPicture, keyOf } from '../state/value-items';
import type { FoundDraft } from './claim-draft';
import type { DraftLocal, DraftOrigin, DraftPicture, DraftStored } from './draft-format';
import { filesNamedBy, idOf } from './file-ids';

export interface DecodedDrafts {
  drafts: Offer[];
  /** The pictures and edits whose files the device has lost. */
  lost: FileRefusal[];
}

/**
 * The changes in what was found on the device. `known` has the ids of the files that the store has or has had. A draft
 * that names one of them is a copy of the store's own, and only what it has beside them is offered.
 */
export function decodeDrafts(
  found: readonly FoundDraft[],
  state: PicturesState,
  known: Set<string>,
): DecodedDrafts {
  const result: DecodedDrafts = { drafts: [], lost: [] };
  for (const { record, files } of found) {
    for (const [id, file] of files) idOf(file, id);
    const reader = new PictureReader(files, state, result.lost);
    const isCopy = record.files.some((id) => known.has(id));
    const isNew = (picture: DraftPicture): boolean => {
      const ids = Object.values(filesNamedBy(picture)).flat();
      return ids.length > 0 && !ids.some((id) => known.has(id));
    };
    const offered = reader.read(
      [...(isCopy ? record.pictures : []), ...(record.offered ?? [])].filter(isNew),
    );
    if (!isCopy && (record.pictures.length || record.start.length)) {
      const [pictures, { start, left = [] }] = [reader.read(record.pictures), record];
      const stored = pictures.flatMap((one) => ('url' in one && start.includes(one.url) ? one.url : []));
      const reordered = !sameItems(
        stored,
        start.filter((key) => stored.includes(key)),
      );
      result.drafts.push({ pictures, start, left, reordered: reordered || !!record.reordered, asks: false });
    }
    if (offered.length)
      result.drafts.push({ pictures: offered, start: [], left: [], reordered: false, asks: true });
    for (const id of record.files) known.add(id);
  }
  return result;
}

/** Makes pictures again, without ids, from as much as the device has kept of each. */
class PictureReader {
  constructor(
    private readonly files: ReadonlyMap<string, File>,
    private readonly state: PicturesState,
    private readonly lost: FileRefusal[],
  ) {}

  read(drafted: readonly DraftPicture[]): Picture[] {
    return drafted.flatMap((draft) => {
      try {
        return this.picture(draft) ?? [];
      } catch {
        return this.lose(draft, null) ?? [];
      }
    });
  }

  private picture(draft: DraftPicture): Picture | null {
    const { kept, wanted } = draft;
    const settled = kept && (kept.kind === 'stored' ? this.stored(kept) : this.local(kept));
    const local = kept?.kind === 'local' ? kept : undefined;
    const before = settled ?? (local && this.replaced(local)) ?? null;
    const origin = wanted && this.origin(wanted.origin);
    if (origin) return this.again(before, { ...wanted, origin, caption: wanted.caption ?? local?.caption });
    if (settled) return wanted ? this.lose(draft, settled) : settled;

    // Its rendered files are gone, and are made again if its original is there.
    const original = local && this.origin(local.origin);
    if (!original) return this.lose(draft, before);
    const purpose = local.supersedes?.reason === 'edited' ? 'edit' : 'pick';
    return this.again(before, { purpose, origin: original, ask: false, caption: local.caption });
  }

  private again(kept: Settled | null, order: Order): Picture {
    const { purpose, caption } = order;
    const keepsCaption = caption && (!kept || (purpose === 'edit' && caption !== kept.caption));
    const wanted: Order = {
      ...order,
      purpose: kept ? purpose : 'pick',
      caption: keepsCaption ? caption : undefined,
    };
    return startOrder({ id: 0, kept }, wanted, 0);
  }

  private lose({ name }: DraftPicture, rest: Settled | null): Settled | null {
    this.lost.push(lostPicture(name ? makeFile([], name, {}) : undefined));
    return rest;
  }

  private stored({ url, caption, record }: DraftStored): Settled {
    const { settings } = this.state;
    const picture = givenPicture(0, record && settings.adapter ? record : url, settings);
    return caption === undefined ? picture : { ...withCaption(picture, caption, settings), typed: 'unsaved' };
  }

  private local(draft: DraftLocal): Settled | undefined {
    const { settings } = this.state;
    const typed =
      draft.captionIsSaved || (!draft.caption && draft.captionIsSaved === undefined) ? undefined : 'unsaved';
    const parts = draft.parts.flatMap((part) => {
      const file = this.files.get(part.file);
      return file ? { ...part, file } : [];
    });
    const copy = draft.making?.shared;
    const original = copy && this.files.get(copy.file);
    if (parts.length < draft.parts.length || (copy && !original)) {
      const value = draft.recordIsValue ? draft.record : draft.url;
      const isOnServer = value && typeof detailsOf(value, settings)?.source === 'string';
      return isOnServer ? { ...givenPicture(0, value, settings), typed } : undefined;
    }
    const origin = this.origin(draft.origin);
    const picture: LocalFiles = {
      id: 0,
      value: parts[0].file,
      record: draft.record,
      caption: draft.caption,
      typed,
      replaces: draft.replaces,
      supersedes: draft.supersedes,
      resumed: parts.some((part) => part.checkpoint),
      parts,
      // Without its original, the picture is still good as it is.
      origin: origin ?? {
        original: parts[0].file,
        originalIsStored: false,
        framedByUser: true,
        data: draft.origin.data,
        details: draft.origin.details,
      },
      making: origin &&
        draft.making && { ...draft.making, shared: original && { original, edit: copy.edit } },
    };
    if (!settings.transport) return { ...withValue(picture, settings), state: 'ready' };
    if (draft.cancelled) return { ...picture, state: 'uploadFailed', error: null };
    if (!isAnswered(picture)) return { ...picture, state: 'ready' };
    const isRecorded = draft.recordIsValue && !!draft.record;
    return isRecorded ? { ...picture, value: draft.record, state: 'uploaded' } : conclude(picture, settings);
  }

  /** The server's picture whose place a lost one had taken. */
  private replaced({ supersedes, replaces }: DraftLocal): Settled | undefined {
    const { settings } = this.state;
    const current = settledPictures(this.state).find((picture) => keyOf(picture, settings) === replaces);
    const value = supersedes?.picture ?? current?.value ?? replaces;
    return value ? givenPicture(0, value, settings) : undefined;
  }

  private origin({ original: source, checked, ...others }: DraftOrigin): Origin | undefined {
    const original: ImageSource | undefined = 'url' in source ? source.url : this.files.get(source.file);
    const passed = checked ? (this.state.settings.rules.custom ?? []) : undefined;
    return original ? { ...others, original, passed } : undefined;
  }
}
