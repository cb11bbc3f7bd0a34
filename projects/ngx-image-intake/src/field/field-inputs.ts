import { Directive, booleanAttribute, input } from '@angular/core';
import type { ImageRules, OutputOptions, ɵUploader as Uploader } from 'ngx-image-intake/core';
import { ratioAttribute } from '../config/settings';
import type { CropSuggester } from '../cropper/first-crop';
import type { PasteScope } from '../drop-zone/watch-pastes';

/** The inputs of `IntakeImageField`. `R` is the server's answer to an upload. */
@Directive()
export abstract class FieldInputs<R> {
  /** Width ÷ height. Default: that of the rules or the output, or else the picture's own. */
  readonly aspectRatio = input<number | null | undefined, number | string | null | undefined>(undefined, {
    transform: ratioAttribute,
  });
  /** Ratios for the person to choose from in the editor. A pick gets the first. Null is a free shape. */
  readonly aspectRatios = input<readonly (number | null)[] | null>();
  /** They judge the picked file, and limit its crop. The crop sees to those about shape. */
  readonly rules = input<ImageRules | null>();
  readonly output = input<OutputOptions | null>();
  /** Makes the field a gallery, whose value is an array. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** How the picture and its frame look. The file has clear corners only with `shape: 'circle'` in `output`. */
  readonly shape = input<'rectangle' | 'circle'>('rectangle');
  /** The editor's mode. Default: `pan` for a circle, else `frame`. */
  readonly mode = input<'frame' | 'pan' | null>();
  /** Opens the editor for every pick. Cancelling it drops the pick. */
  readonly editOnPick = input(false, { transform: booleanAttribute });
  /** Chooses each picture's first frame by content. */
  readonly suggestCrop = input<CropSuggester | null>();
  /** The camera that "Take a photo" opens on a phone. */
  readonly capture = input<'user' | 'environment'>('environment');
  /** Where a paste is taken: while the focus is in the field, or anywhere on the page. */
  readonly pasteScope = input<PasteScope | null>('focus');
  /** Uploads each file as soon as it is ready. */
  readonly transport = input<Uploader<R> | null>();
  /** Gives the URL in the server's answer, which then takes the file's place in the value. */
  readonly storedUrl = input<((response: R) => string) | null>();
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly readonly = input(false, { transform: booleanAttribute });
  readonly required = input(false, { transform: booleanAttribute });
}
