import type { PictureOptions } from '../store/picture-options';
import type { FieldInputs } from './field-inputs';

/** The inputs that a field's template has set, as options for its store. The store's own fill in the rest. */
export function optionsOf<R, T>(inputs: FieldInputs<R, T>): PictureOptions {
  const options: PictureOptions<T, R> = {
    aspectRatio: inputs.aspectRatio(),
    aspectRatios: inputs.aspectRatios(),
    rules: inputs.rules(),
    documents: inputs.documents(),
    checks: inputs.checks(),
    transforms: inputs.transforms(),
    output: inputs.output(),
    renditions: inputs.renditions(),
    allowOverflow: inputs.allowOverflow() || undefined,
    multiple: inputs.multiple() || undefined,
    shape: inputs.shape() === 'circle' ? 'circle' : undefined,
    mode: inputs.mode(),
    tools: inputs.tools(),
    details: inputs.details(),
    editOnPick: inputs.ɵsetsEditOnPick() ? inputs.editOnPick() : undefined,
    suggestCrop: inputs.suggestCrop(),
    transport: inputs.transport(),
    storedUrl: inputs.storedUrl(),
    adapter: inputs.adapter(),
    captions: inputs.captions(),
    loadStored: inputs.loadStored(),
    beforeRemove: inputs.beforeRemove(),
  };
  return Object.fromEntries(Object.entries(options).filter(([, option]) => option !== undefined));
}
