import { ɵisBlob as isBlob, type ImageInfo, type CustomRule } from 'ngx-image-intake/core';
import { isLocal, type Origin, type Settled } from './picture';
import type { Recipe } from './settings';
import type { PicturesState } from './state';

/** The custom rules that an original has yet to pass. None is asked twice: it may count the picture itself. */
export function newCustomRules({ passed }: Origin, { rules }: Recipe): CustomRule[] {
  return (rules.custom ?? []).filter((rule) => !passed?.includes(rule));
}

/** The recipe, and whatever new custom rules have against the picture. */
function demandOn(origin: Origin, info: ImageInfo, { recipe, settings }: PicturesState): string {
  const { original, passed, transformed } = origin;
  if (!passed || transformed || !isBlob(original)) return recipe;
  const objection = (rule: CustomRule): string => {
    try {
      return rule(original, info)?.message ?? '';
    } catch (error) {
      return String(error);
    }
  };
  return recipe + newCustomRules(origin, settings).map(objection).join('');
}

/** The demand that a picture does not meet. What the app gave is shown as it is, and meets any. */
export function unmetDemand(picture: Settled, state: PicturesState): string | undefined {
  if (!isLocal(picture) || !picture.making || state.settings.unconfigured) return undefined;
  const demand = demandOn(picture.origin, picture.making.info, state);
  return demand === picture.making.recipe ? undefined : demand;
}
