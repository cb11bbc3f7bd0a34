import { InjectionToken, inject, type Provider } from '@angular/core';
import type { FormatDecoder, ImageRules, IntakeLimits } from 'ngx-image-intake/core';

/** Defaults for the whole app, or for one component and what it holds. */
export interface ImageIntakeConfig {
  limits?: IntakeLimits;
  /** Default rules of the preview, the cropper and the field. File inputs and drop zones do not use them. */
  rules?: ImageRules;
  /** Decoders for formats that browsers lack, such as `heicDecoder()`. */
  decoders?: readonly FormatDecoder[];
}

export const INTAKE_CONFIG = new InjectionToken<ImageIntakeConfig>('ImageIntakeConfig', {
  factory: () => ({}),
});

/** Sets defaults. In a route's or a component's providers, it overrides only the keys that it names. */
export function provideImageIntake(config: ImageIntakeConfig = {}): Provider[] {
  return [
    {
      provide: INTAKE_CONFIG,
      useFactory: () => ({ ...inject(INTAKE_CONFIG, { optional: true, skipSelf: true }), ...config }),
    },
  ];
}
