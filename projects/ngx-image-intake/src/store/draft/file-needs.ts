import type { DraftPicture, DraftRecord } from './draft-format';
import { filesNamedBy } from './file-ids';

/** A draft's files by how much it needs them, given those that are stored. */
export interface FileNeeds {
  /** Those of an upload that is under way. After a reload it goes on only with these very files. */
  sending: string[];
  /** Without these, a reload loses a picture. */
  missing: string[];
  /** A reload can do without these: it renders the picture again, or takes the server's. */
  spare: string[];
}

export function fileNeeds({ pictures, offered = [] }: DraftRecord, stored: ReadonlySet<string>): FileNeeds {
  const needs: FileNeeds = { sending: [], missing: [], spare: [] };
  const needed = new Set<string>();
  for (const picture of [...pictures, ...offered]) {
    const { originals, parts } = filesNamedBy(picture);
    const ways = waysBack(picture, originals, parts);
    const way = ways.find((ids) => ids.every((id) => stored.has(id)));
    if (way) way.forEach((id) => needed.add(id));
    else needs.missing.push(...ways.flat());
    const { kept } = picture;
    if (kept?.kind === 'local' && kept.parts.some((part) => part.checkpoint)) needs.sending.push(...parts);
    needs.spare.push(...parts, ...originals);
  }
  return { ...needs, spare: needs.spare.filter((id) => !needed.has(id) && !needs.missing.includes(id)) };
}

/** The sets of files of which any one brings the picture back, the best first. */
function waysBack({ kept, wanted }: DraftPicture, originals: string[], parts: string[]): string[][] {
  if (wanted || kept?.kind !== 'local') return [originals];
  const isSent = kept.parts.every((part) => part.answer);
  return isSent && (kept.url || kept.recordIsValue) ? [[]] : [originals, parts];
}
