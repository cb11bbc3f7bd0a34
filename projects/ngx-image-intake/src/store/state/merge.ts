import { isLocal, mapSettled, settledOf, type Picture, type Settled } from './picture';
import { withCaption } from './picture-value';
import type { PictureSettings } from './settings';
import type { Changes } from './state';
import { keyOf, withItem } from './value-items';

/**
 * Puts the user's changes on top of another list of pictures, such as the server's. What the user added, removed,
 * moved or typed stays so. In all else the other list counts.
 */
export function merge(mine: Changes, theirs: readonly Picture[], settings: PictureSettings): Picture[] {
  const start = new Set(mine.start);
  const keys = new Map([...mine.pictures, ...theirs].map((one) => [one, keyOfPicture(one, settings)]));
  const unmatched = new Set(theirs);
  /** What each of their pictures has become. */
  const results = new Map<Picture, Picture>();

  const kept = mine.pictures.flatMap((picture) => {
    const key = keys.get(picture);
    const twin = key !== null && [...unmatched].find((other) => keys.get(other) === key);
    // Only what came from the server goes when the server lacks it: its answer may be older than an upload.
    if (!twin) return picture.state === 'stored' && start.has(picture.url) ? [] : picture;
    const joined = join(picture, twin, settings);
    unmatched.delete(twin);
    results.set(twin, joined);
    return joined;
  });

  const common = new Set(results.values());
  const inTheirOrder = theirs.flatMap((picture) => results.get(picture) ?? []);
  const merged = mine.reordered ? kept : kept.map((one) => (common.has(one) && inTheirOrder.shift()) || one);

  const takenOut = new Set([...start, ...departedKeys(mine, settings)]);
  let place = 0;
  for (const picture of theirs) {
    const result = results.get(picture);
    if (result) place = merged.indexOf(result) + 1;
    else if (takenOut.has(keys.get(picture) ?? '') && settledOf(picture)) continue;
    else if (picture.state === 'stored') merged.splice(place++, 0, picture);
    else merged.push(picture);
  }
  return merged;
}

/** Null for a picture that is not in the value yet. */
export function keyOfPicture(picture: Picture, settings: PictureSettings): string | null {
  const settled = settledOf(picture);
  return settled && keyOf(settled, settings);
}

/** The keys of the server's pictures that the user has removed, replaced or edited. */
export function departedKeys({ pictures, left }: Changes, settings: PictureSettings): string[] {
  const local = pictures.map(settledOf).filter(isLocal);
  const departures = [...left, ...local.flatMap(({ supersedes }) => supersedes ?? [])];
  return [
    ...departures.map(({ picture }) => keyOf({ value: picture }, settings)),
    ...local.flatMap(({ replaces }) => replaces ?? []),
  ];
}

/** One picture that both lists have. Work that is under way on it goes on. */
function join(mine: Picture, theirs: Picture, settings: PictureSettings): Picture {
  const [own, other] = [settledOf(mine), settledOf(theirs)] as Settled[];
  // An edit that was stored under its old URL has the newer record, though the other one has the same key.
  const isNewer = isLocal(own) && own.replaces === keyOf(own, settings);
  const recorded = isNewer ? own : withItem(own, other.value, settings);
  const joined: Settled = own.typed
    ? {
        ...withCaption(recorded, own.caption, settings),
        typed: own.caption === other.caption ? 'saved' : 'unsaved',
      }
    : recorded;
  const changing = 'kept' in theirs ? theirs : mine;
  return mapSettled(changing, () => ({ ...joined, id: changing.id }));
}
