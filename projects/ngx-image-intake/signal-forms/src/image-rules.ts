import { resource } from '@angular/core';
import {
  validate,
  validateAsync,
  type FieldContext,
  type PathKind,
  type SchemaPath,
  type SchemaPathRules,
} from '@angular/forms/signals';
import {
  ɵcheckValueCount as checkValueCount,
  ɵcheckValueFiles as checkValueFiles,
  ɵholdsFiles as holdsFiles,
  ɵreportSettings as reportSettings,
  type ImageRules,
  type ImageValue,
  type IntakeLimits,
  type WithNulls,
} from 'ngx-image-intake/core';

/**
 * Validates a field's pictures. Each error is an `ImageValueError`, and the field is pending while headers are read.
 * `rules` can be a function of the field's context, which runs again when a signal that it reads changes.
 */
export function imageRules<TValue extends ImageValue, TPathKind extends PathKind = PathKind.Root>(
  path: SchemaPath<TValue, SchemaPathRules.Supported, TPathKind>,
  rules: WithNulls<ImageRules> | ((context: FieldContext<TValue, TPathKind>) => WithNulls<ImageRules>) = {},
  limits?: WithNulls<IntakeLimits>,
): void {
  const rulesOf = (context: FieldContext<TValue, TPathKind>): WithNulls<ImageRules> => {
    const current = typeof rules === 'function' ? rules(context) : rules;
    if (typeof ngDevMode === 'undefined' || ngDevMode) reportSettings('rules', current, rulesOf);
    return current;
  };
  validate(path, (context) => checkValueCount(context.value(), rulesOf(context)));
  validateAsync(path, {
    params: (context) => {
      const value = context.value();
      return holdsFiles(value) ? { value, rules: rulesOf(context) } : undefined;
    },
    factory: (params) =>
      resource({
        params,
        loader: ({ params: { value, rules }, abortSignal: signal }) =>
          checkValueFiles(value, rules, { limits, signal }),
      }),
    // Signal Forms writes the field into each error that it is given.
    onSuccess: (errors) => errors.map((error) => ({ ...error })),
    // Only a custom rule that throws gets here. The picture must not pass for that.
    onError: (error) => ({
      kind: 'image',
      message: `This picture could not be checked. ${String(error)}`,
      key: 'error.notChecked',
    }),
  });
}
