import type { ImageIntakeConfig } from '../config/config';
import { listAttribute, ownRules, ratioAttribute, resolveOutput } from '../config/settings';
import { ratiosFor } from '../cropper/ratios';
import type { PictureOptions } from './picture-options';
import { DEFAULT_SETTINGS, type PictureSettings } from './state/settings';

/** Options on top of the app's defaults. `owner` is whom a mistake in them is reported for, once. */
export function resolveSettings(
  options: PictureOptions,
  config: ImageIntakeConfig,
  owner: object,
): PictureSettings {
  if (typeof ngDevMode === 'undefined' || ngDevMode) reportMissingAdapter(options);
  const { aspectRatio, aspectRatios, ...others } = options;
  const rules = { ...config.rules, ...ownRules(options.rules, owner) };
  const output = resolveOutput(options.output, config.output, () => rules, owner);
  const tools = listAttribute(options.tools);
  const stated = {
    tools: () => tools,
    aspectRatio: () => (typeof aspectRatio === 'string' ? ratioAttribute(aspectRatio) : aspectRatio),
    aspectRatios: () => aspectRatios,
    shape: () => options.shape ?? 'rectangle',
  };
  const ratios = ratiosFor(stated, rules, output);
  return {
    ...DEFAULT_SETTINGS,
    // Otherwise a pick would be sent before the user could hide anything in it.
    editOnPick: tools.includes('redaction'),
    ...others,
    tools,
    details: listAttribute(options.details),
    config,
    rules,
    output,
    ratios,
    renditions: options.renditions ?? {},
  };
}

function reportMissingAdapter({ adapter, captions, renditions }: PictureOptions): void {
  if (captions && !adapter?.withCaption) {
    console.warn(
      'ngx-image-intake: `captions` needs an `adapter` with `withCaption`, to put them in the value.',
    );
  }
  if (renditions && !adapter) {
    console.warn('ngx-image-intake: `renditions` reach the value only through an `adapter`.');
  }
}
