import type { ImageRules, OutputOptions } from 'ngx-image-intake/core';

declare const ngDevMode: unknown;

export interface RatioInputs {
  aspectRatio(): number | null | undefined;
  aspectRatios(): readonly (number | null)[] | null | undefined;
  shape(): string;
}

/** The ratios on offer. Without any that are stated, the frame takes the shape that the output will have. */
export function ratiosFor(inputs: RatioInputs, rules: ImageRules, output: OutputOptions): (number | null)[] {
  const usable = (ratio: unknown): number | null => {
    if (Number(ratio) > 0 && Number(ratio) < Infinity) return Number(ratio);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && ratio != null) {
      console.warn(
        `ngx-image-intake: an aspect ratio must be a number above 0, or null. ${ratio} counts as null.`,
      );
    }
    return null;
  };
  const stated = usable(inputs.aspectRatio());
  const choices = inputs.aspectRatios()?.map(usable);
  if (choices?.length) return [...new Set(stated ? [stated, ...choices] : choices)];
  const { width, height, fit = 'cover', shape } = output;
  const round = inputs.shape() === 'circle' || shape === 'circle';
  return [
    stated ?? rules.aspectRatio ?? (width && height && fit === 'cover' ? width / height : round ? 1 : null),
  ];
}
