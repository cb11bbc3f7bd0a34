import { InjectionToken, inject, type Provider } from '@angular/core';
import {
  ɵwithoutNulls as withoutNulls,
  ɵreportSettings as reportSettings,
  type FormatDecoder,
  type ImageRules,
  type IntakeLimits,
  type OutputOptions,
  type WithNulls,
} from 'ngx-image-intake/core';
import type { IntakeTexts } from '../texts/texts';

/** Defaults for the whole app, or for one component and what it holds. */
export interface ImageIntakeConfig {
  limits?: IntakeLimits;
  /** Default rules of the preview, the cropper and the field. File inputs and drop zones do not use them. */
  rules?: ImageRules;
  /** Decoders for formats that browsers lack, such as `heicDecoder()`. */
  decoders?: readonly FormatDecoder[];
  /** Default output of `ImageCropService`, the cropper and the field. */
  output?: OutputOptions;
  /**
   * A language from `ngx-image-intake/locales`, or single texts. Those left out come from the providers above, or are
   * English. A function may read signals, for a language that changes.
   */
  texts?: Partial<IntakeTexts> | (() => Partial<IntakeTexts>);
  /** Where the app serves the package's `intake-worker.js`, if its CSP blocks `blob:` workers. */
  workerUrl?: string;
}

export const INTAKE_CONFIG = new InjectionToken<ImageIntakeConfig>('ImageIntakeConfig', {
  factory: () => ({}),
});

export function textsOf({ texts }: ImageIntakeConfig): Partial<IntakeTexts> | undefined {
  return typeof texts === 'function' ? texts() : texts;
}

/** Sets defaults. In a route's or a component's providers, it overrides only the keys that it names. */
export function provideImageIntake(config: WithNulls<ImageIntakeConfig> = {}): Provider[] {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    for (const group of ['rules', 'output', 'limits'] as const) reportSettings(group, config[group]);
  }
  return [
    {
      provide: INTAKE_CONFIG,
      useFactory: (): ImageIntakeConfig => {
        const parent = inject(INTAKE_CONFIG, { optional: true, skipSelf: true });
        const own = withoutNulls<ImageIntakeConfig>(config);
        if (!parent?.texts || !own.texts) return { ...parent, ...own };
        return { ...parent, ...own, texts: () => ({ ...textsOf(parent), ...textsOf(own) }) };
      },
    },
  ];
}
