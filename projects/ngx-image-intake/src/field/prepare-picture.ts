import {
  blobToArrayBuffer,
  checkImage,
  ɵchangesNothing as changesNothing,
  ɵeditOf as editOf,
  ɵplanRender as planRender,
  type ImageEdit,
  type OpenImage,
  type OutputOptions,
  type RuleViolation,
} from 'ngx-image-intake/core';
import { firstCrop, restoreCrop, whyNoCrop, type CropSettings } from '../cropper/first-crop';

export interface FieldSettings extends CropSettings {
  output: OutputOptions;
}

/** The edit to render, or why there is none. With `edit`, that edit made to fit the settings of today. */
export async function chooseEdit(
  image: OpenImage,
  settings: FieldSettings,
  signal: AbortSignal,
  edit?: ImageEdit,
): Promise<ImageEdit | RuleViolation[]> {
  if (!edit) {
    // The crop will see to the shape.
    const rules = {
      ...settings.rules,
      aspectRatio: undefined,
      minAspectRatio: undefined,
      maxAspectRatio: undefined,
    };
    const violations = checkImage(image.blob, image.info, rules);
    if (violations.length) return violations;
  }
  const state = edit ? restoreCrop(image.info, settings, edit) : await firstCrop(image, settings, signal);
  return state ? editOf(state) : whyNoCrop(image, settings);
}

export async function renderFile(image: OpenImage, edit: ImageEdit, output: OutputOptions): Promise<File> {
  const options = { ...output, ...edit };
  const { file } = await image.render(options);
  // A picture that needed no drawing is still slices of the picked file, which may be gone before the submit.
  return leavesAlone(image, options) ? new File([await blobToArrayBuffer(file)], file.name, file) : file;
}

export function leavesAlone({ info }: OpenImage, options: ImageEdit & OutputOptions): boolean {
  return changesNothing(info, planRender(info, options));
}
