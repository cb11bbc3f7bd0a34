import {
  checkImage,
  ɵstartCrop as startCrop,
  type ImageInfo,
  type ImagePoint,
  type ImageRules,
  type MarkedEdit,
  type OpenImage,
  type Rect,
  type RuleViolation,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';

/**
 * Says what matters in a picture, for the first frame. It gets a small upright copy, and answers in that copy's
 * pixels. The frame grows to the ratio and the rules. Null, or a failure, leaves the frame in the centre.
 * A `focus` in the answer becomes the focal point; `wantsFocus` says whether the user has the tool to move it.
 */
export type CropSuggester = (
  picture: ImageBitmap,
  options: { aspectRatio: number | null; wantsFocus?: boolean; signal: AbortSignal },
) => Suggestion | Promise<Suggestion>;

type Suggestion = (Rect & { focus?: ImagePoint }) | null | undefined;

export interface CropSettings {
  rules: ImageRules;
  /** The ratios to choose from, the first of which is the default. Null is a free shape. */
  ratios: (number | null)[];
  suggest?: CropSuggester | null;
  /** Whether the editor offers a focal point. */
  wantsFocus?: boolean;
  /** Lets the frame go beyond the picture. The first frame then holds all of it. */
  allowOverflow?: boolean;
}

/** The state for a stored edit, under the first ratio that its crop has. A whole picture stays free if it starts so. */
export function restoreCrop(
  info: ImageInfo,
  { rules, ratios, allowOverflow }: CropSettings,
  edit?: MarkedEdit,
): CropState | undefined {
  const { width = 0, height = 0 } = edit?.crop ?? {};
  const matching = ratios.filter(
    (ratio) => width && ratio && Math.abs(width - height * ratio) < Math.max(1, ratio),
  );
  const whole = ratios[0] === null && width === info.width && height === info.height ? [null] : [];
  const free = width && ratios.includes(null) ? [null] : [];
  for (const ratio of [...whole, ...matching, ...free, ...ratios]) {
    const state = startCrop(info, rules, ratio, edit, allowOverflow);
    if (state) return state;
  }
  return undefined;
}

/** The frame that a picture starts with. Undefined where the rules leave none. */
export async function firstCrop(
  image: OpenImage,
  settings: CropSettings,
  signal: AbortSignal,
): Promise<CropState | undefined> {
  const centred = restoreCrop(image.info, settings);
  if (!centred || !settings.suggest) return centred;
  const small = await image.toBitmap({ width: 512, height: 512, fit: 'inside', signal });
  const scale = image.info.width / small.width;
  try {
    const found = await settings.suggest(small, {
      aspectRatio: centred.ratio,
      ...(settings.wantsFocus && { wantsFocus: true }),
      signal,
    });
    if (!found) return centred;
    const [x, y, width, height] = [found.x, found.y, found.width, found.height].map(
      (length) => length * scale,
    );
    const [across, down] = [found.focus?.x, found.focus?.y].map((at) => Math.round(Number(at) * scale));
    const focus = Number.isFinite(across + down) ? { x: across, y: down } : undefined;
    const edit = { crop: { x, y, width, height }, focus };
    return startCrop(image.info, settings.rules, centred.ratio, edit, settings.allowOverflow) ?? centred;
  } catch (error) {
    if (!signal.aborted) console.warn('ngx-image-intake: suggestCrop failed.', error);
    return centred;
  } finally {
    small.close();
  }
}

/** Why a picture has no allowed crop, in terms of the picture: the sides that the rules and the ratio ask for. */
export function whyNoCrop(
  { blob, info }: Pick<OpenImage, 'blob' | 'info'>,
  settings: CropSettings,
): RuleViolation[] {
  const { minWidth = 1, minHeight = 1, minPixels = 1 } = settings.rules;
  const plain = checkImage(blob, info, { minWidth, minHeight, minPixels });
  if (plain.length) return plain;
  const shape = cropShape(info, settings);
  const derived = tooSmallToCrop({ blob, info }, settings);
  const message = 'No crop of this picture meets the rules.';
  return derived.length
    ? derived
    : [{ rule: 'aspectRatio', limit: shape, actual: info.width / info.height, message, key: 'rule.noCrop' }];
}

/** The sides on which a picture is smaller than the least crop that meets the rules. */
export function tooSmallToCrop(
  { blob, info }: Pick<OpenImage, 'blob' | 'info'>,
  settings: CropSettings,
): RuleViolation[] {
  const { minWidth = 1, minHeight = 1, minPixels = 1 } = settings.rules;
  const shape = cropShape(info, settings);
  const width = Math.max(minWidth, minHeight * shape, Math.sqrt(minPixels * shape));
  return checkImage(blob, info, { minWidth: Math.ceil(width), minHeight: Math.ceil(width / shape) });
}

function cropShape({ width, height }: OpenImage['info'], { rules, ratios: [ratio] }: CropSettings): number {
  return (
    ratio ?? Math.min(Math.max(width / height, rules.minAspectRatio ?? 0), rules.maxAspectRatio ?? Infinity)
  );
}
