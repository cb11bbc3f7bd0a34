import { ɵreportRatio as reportRatio, type ImageRules, type OutputOptions } from 'ngx-image-intake/core';

export interface RatioInputs {
  aspectRatio(): number | null | undefined;
  aspectRatios(): readonly (number | null)[] | null | undefined;
  shape(): string;
  tools?(): readonly string[];
}

/**
 * The ratios on offer. Without any that are stated, the frame takes the shape that the output will have,
 * unless there is a focal point to cut that shape around.
 */
export function ratiosFor(inputs: RatioInputs, rules: ImageRules, output: OutputOptions): (number | null)[] {
  // The transform of `aspectRatio` has reported that one.
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    inputs.aspectRatios()?.forEach((one) => reportRatio(one));
  const usable = (ratio: unknown): number | null =>
    Number(ratio) > 0 && Number(ratio) < Infinity ? Number(ratio) : null;
  const stated = usable(inputs.aspectRatio());
  const choices = inputs.aspectRatios()?.map(usable);
  if (choices?.length) return [...new Set(stated ? [stated, ...choices] : choices)];
  const { width, height, fit = 'cover', shape } = output;
  const round = inputs.shape() === 'circle' || shape === 'circle';
  const followsOutput = fit === 'cover' && !inputs.tools?.().includes('focus');
  return [
    stated ?? rules.aspectRatio ?? (width && height && followsOutput ? width / height : round ? 1 : null),
  ];
}
