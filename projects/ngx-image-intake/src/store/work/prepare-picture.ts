import { Injector, runInInjectionContext } from '@angular/core';
import {
  IntakeError,
  ɵrefuseViolations as refuseViolations,
  checkImage,
  ɵasFile as asFile,
  ɵcheckMarks as checkMarks,
  ɵisBlob as isBlob,
  ɵisFile as isFile,
  type ImageRules,
  type OpenImage,
  type RuleViolation,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import type { PrepareContext } from './picture-tools';
import { newCustomRules } from '../state/demand';
import type { Outcome } from '../state/events';
import { isLocal, type Origin, type Preparing } from '../state/picture';
import type { PictureSettings, Recipe } from '../state/settings';
import { INTAKE_CONFIG } from '../../config/config';
import { firstCrop, restoreCrop, tooSmallToCrop, whyNoCrop } from '../../cropper/first-crop';
import { injectOpener, type Opener } from '../../rendering/inject-opener';
import { asFailure } from '../../rendering/inject-task';
import { firstAnswer } from './app-callbacks';
import { fetchStored } from './fetch-stored';
import { makeFiles } from './make-files';
import { takeDocument } from './take-document';

interface Job extends PrepareContext {
  picture: Preparing;
  /** The picture that it opens is closed when the signal aborts. */
  open: Opener;
  settings: PictureSettings;
}

/** Takes a picture as far as it gets without the user. `injector` has the app's services. */
export function preparePicture(
  picture: Preparing,
  context: PrepareContext,
  injector: Injector,
): Promise<Outcome> {
  const { settings } = context.state();
  const providers = [{ provide: INTAKE_CONFIG, useValue: settings.config }];
  const open = runInInjectionContext(Injector.create({ providers, parent: injector }), injectOpener);
  return prepare({ ...context, picture, open, settings });
}

/** A failure of the app's own check, which says nothing about the picture. */
class CheckFailure extends IntakeError {}

/** Opens a picture, checks it and frames it. Unless the editor is to open first, it then makes its files. */
async function prepare(job: Job): Promise<Outcome> {
  const { picture, signal, settings } = job;
  const { order } = picture;
  signal.throwIfAborted();
  const file = isFile(order.origin.original) ? order.origin.original : undefined;
  const refused = (violations: RuleViolation[]): Outcome => ({
    kind: 'refused',
    refusal: refuseViolations(file, violations),
  });
  try {
    checkMarks(order.origin.edit?.marks ?? []);
    const image = await openOriginal(job);
    const isJudged = order.purpose === 'pick' || !!order.origin.passed;
    const violations = isJudged && !order.origin.transformed ? await judge(image, settings, job) : [];
    if (violations.length) return refused(violations);
    const passed = isJudged ? (settings.rules.custom ?? []) : undefined;
    const origin: Origin = { ...order.origin, original: image.blob, passed };
    if (isJudged && !order.origin.passed && settings.transforms?.length) return { kind: 'checked', origin };
    const crop = await frame(image, settings, job);
    if (!crop) return refused(whyNoCrop(image, settings));
    const open = (thumbnail: Blob): Promise<OpenImage> => job.open(thumbnail, signal);
    return await makeFiles({ image, crop, origin, picture, recipe: settings, show: job.show, open });
  } catch (error) {
    if (error instanceof CheckFailure) return { kind: 'stalled', error };
    signal.throwIfAborted();
    const failure = asFailure(error);
    // A picture that no browser opens, such as a PSD, is a document where the app names it as one.
    const isNoPicture =
      failure.code === 'not-an-image' ||
      (failure.code === 'unsupported-format' &&
        settings.documents?.toLowerCase().includes(`.${failure.format}`));
    if (file && isNoPicture && settings.documents && order.purpose === 'pick')
      return takeDocument(file, { origin: order.origin, settings, others: othersOf(job), signal });
    // A pick that is on the device needs the network only for code, such as a decoder.
    const needsNetwork = failure.code === 'fetch-failed' || failure.key === 'error.codeNotLoaded';
    if (needsNetwork && isBlob(order.origin.original)) return { kind: 'stalled', error: failure };
    return { kind: 'refused', refusal: { file, error: failure, violations: [] } };
  }
}

async function openOriginal({ picture: { order, kept }, open, settings, signal }: Job): Promise<OpenImage> {
  const { original } = order.origin;
  if (typeof original !== 'string') return open(original, signal);
  const name = kept?.state === 'stored' ? kept.name : undefined;
  return open(await fetchStored(original, settings.loadStored, signal, name), signal);
}

async function judge(image: OpenImage, recipe: Recipe, job: Job): Promise<RuleViolation[]> {
  const { origin } = job.picture.order;
  const rules: ImageRules = {
    ...recipe.rules,
    custom: newCustomRules(origin, recipe),
    // The crop will see to the shape.
    aspectRatio: undefined,
    minAspectRatio: undefined,
    maxAspectRatio: undefined,
  };
  const [ratio] = recipe.ratios;
  const { width, height } = image.info;
  // A frame that goes beyond the picture is what has to be large enough.
  const frameMeets = ({ rule, limit }: RuleViolation): boolean => {
    if (!recipe.allowOverflow || !ratio) return false;
    const minWidth = Math.max(width, height * ratio);
    const sizes: Partial<Record<string, number>> = {
      minWidth,
      minHeight: minWidth / ratio,
      minPixels: minWidth ** 2 / ratio,
    };
    return (sizes[rule] ?? -1) >= Number(limit);
  };
  const violations = checkImage(image.blob, image.info, rules).filter((violation) => !frameMeets(violation));
  const isSide = ({ rule }: RuleViolation): boolean => rule === 'minWidth' || rule === 'minHeight';
  // A fixed shape asks more of both sides than the rules say, and the user should hear all of it at once.
  if (ratio && !recipe.allowOverflow && violations.some(isSide))
    return [...violations.filter((violation) => !isSide(violation)), ...tooSmallToCrop(image, recipe)];
  return violations.length || origin.passed ? violations : runChecks(image, job);
}

async function runChecks({ blob, info }: OpenImage, job: Job): Promise<RuleViolation[]> {
  const { signal } = job;
  for (const check of job.settings.checks ?? []) {
    try {
      const answer = check(asFile(blob, 'image'), { info, signal, others: othersOf(job) });
      const verdict = await firstAnswer(answer, signal, 'fail');
      if (typeof verdict === 'string' && verdict)
        return [{ rule: 'check', limit: '', actual: '', message: verdict }];
      if (verdict && typeof verdict === 'object') return [verdict];
    } catch (cause) {
      signal.throwIfAborted();
      throw new CheckFailure('fetch-failed', 'The picture could not be checked.', {
        cause,
        key: 'error.notChecked',
      });
    }
  }
  return [];
}

/** Of two picks that are checked at once, the later one is compared with the earlier, and not the reverse. */
function othersOf({ picture, state }: Job): Blob[] {
  return state()
    .pictures.filter(({ id }) => id !== picture.id)
    .flatMap((other) => {
      const kept = 'kept' in other ? other.kept : other;
      const isAhead = 'order' in other && (other.id < picture.id || !!other.order.origin.passed);
      return [
        kept?.origin.picked,
        kept?.origin.original,
        isLocal(kept) && kept.parts[0].file,
        isAhead && (other.order.origin.picked ?? other.order.origin.original),
      ];
    })
    .filter((source, at, all): source is Blob => isBlob(source) && all.indexOf(source) === at);
}

/** The user's frame, made to fit the settings of now, or else the frame that the picture starts with. */
async function frame(image: OpenImage, recipe: Recipe, job: Job): Promise<CropState | undefined> {
  const { origin, purpose } = job.picture.order;
  const settings = {
    ...recipe,
    suggest: job.settings.suggestCrop,
    wantsFocus: job.settings.tools?.includes('focus'),
  };
  const keepsFrame = origin.framedByUser || purpose === 'edit';
  return keepsFrame ? restoreCrop(image.info, settings, origin.edit) : firstCrop(image, settings, job.signal);
}
