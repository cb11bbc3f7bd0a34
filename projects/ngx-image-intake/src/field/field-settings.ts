import { computed, inject, type Signal } from '@angular/core';
import type { PictureAdapter, ɵPictureSettings as PictureSettings } from 'ngx-image-intake/core';
import { INTAKE_CONFIG } from '../config/config';
import { injectOutput, injectRules, sameContent } from '../config/settings';
import { ratiosFor } from '../cropper/ratios';
import type { FieldInputs } from './field-inputs';

/** A field's inputs on top of the app's defaults, in the form that the pictures' state takes. */
export function injectFieldSettings<R, T>(
  inputs: FieldInputs<R, T>,
  disabled: () => boolean,
): Signal<PictureSettings> {
  const defaults = inject(INTAKE_CONFIG);
  const rules = injectRules(inputs.rules);
  const output = injectOutput(inputs.output, rules);
  const ratios = computed(() => ratiosFor(inputs, rules(), output()), { equal: sameContent });
  let wasEditable = false;
  return computed(() => {
    wasEditable ||= !inputs.readonly();
    const adapter = inputs.adapter() as PictureAdapter<unknown> | null | undefined;
    if (typeof ngDevMode === 'undefined' || ngDevMode) reportMissingAdapter(inputs);
    return {
      // The state tells a new custom rule by its identity, so it gets the app's own functions.
      rules: { ...rules(), custom: rules().custom && (inputs.rules()?.custom ?? defaults.rules?.custom) },
      ratios: ratios(),
      allowOverflow: inputs.allowOverflow(),
      output: output(),
      renditions: inputs.renditions() ?? {},
      multiple: inputs.multiple(),
      editOnPick: inputs.editOnPick(),
      disabled: disabled(),
      onlyShows: !wasEditable,
      uploads: !!inputs.transport(),
      confirmsRemoval: !!inputs.beforeRemove(),
      captionRequired: inputs.captions() === 'required' && !!adapter?.withCaption,
      storedUrl: inputs.storedUrl() as PictureSettings['storedUrl'],
      adapter,
    };
  });
}

function reportMissingAdapter<R, T>({ adapter, captions, renditions }: FieldInputs<R, T>): void {
  if (captions() && !adapter()?.withCaption) {
    console.warn(
      'ngx-image-intake: `captions` needs an `adapter` with `withCaption`, to put them in the value.',
    );
  }
  if (renditions() && !adapter()) {
    console.warn('ngx-image-intake: `renditions` reach the value only through an `adapter`.');
  }
}
