import { newId } from './claim-draft';
import type { DraftPicture } from './draft-format';

/** The id that each file of this page has in drafts. It also tells that a draft's picture is one that a store has. */
const ids = /* @__PURE__ */ new WeakMap<Blob, string>();

export function idOf(file: Blob, given = ids.get(file) ?? newId()): string {
  ids.set(file, given);
  return given;
}

/** The ids of a picture's originals, and of the files that were made of it. */
export function filesNamedBy({ kept, wanted }: DraftPicture): { originals: string[]; parts: string[] } {
  const local = kept?.kind === 'local' ? kept : undefined;
  const sources = [wanted?.origin.original, local?.origin.original];
  return {
    originals: sources.flatMap((source) => (source && 'file' in source ? source.file : [])),
    parts: [...(local?.parts ?? []), local?.making?.shared].flatMap((made) => made?.file ?? []),
  };
}
