import {
  ɵtakePicked as takePicked,
  type ChooseOptions,
  type PickResult,
  type ɵPicked as Picked,
} from 'ngx-image-intake/core';

/** The part of a zone that loads on need: rules, header parsers, folders and fetching. */
export function checkPicked(picked: Picked, options: ChooseOptions): Promise<PickResult> {
  return takePicked(picked, options);
}
