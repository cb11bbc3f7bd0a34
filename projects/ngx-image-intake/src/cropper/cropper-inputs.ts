import { Directive, booleanAttribute, computed, contentChild, input } from '@angular/core';
import {
  ɵwithoutNulls as withoutNulls,
  type ImageRules,
  type ImageSource,
  type MarkedEdit,
  type OutputOptions,
  type Renditions,
  type WithNulls,
} from 'ngx-image-intake/core';
import { injectOutput, injectRules, listAttribute, ratioAttribute, sameContent } from '../config/settings';
import type { EditorTool } from '../marks/editor-tools';
import { IntakeCropGuide, IntakeCropTools } from './crop-templates';
import { CropperControls } from './cropper-controls';
import type { CropSuggester } from './first-crop';
import { ratiosFor } from './ratios';

/** What an app gives a cropper, and the settings that follow from it. */
@Directive()
export abstract class CropperInputs extends CropperControls {
  readonly source = input<ImageSource | null>();
  /** Width ÷ height. Default: that of the rules or the output, or else a free shape. */
  readonly aspectRatio = input<number | null | undefined, number | string | null | undefined>(undefined, {
    transform: ratioAttribute,
  });
  /** Ratios for the user to choose from. Null is a free shape. */
  readonly aspectRatios = input<readonly (number | null)[] | null>();
  /** `frame` moves a frame over the picture. `pan` moves the picture under a frame that stays. */
  readonly mode = input<'frame' | 'pan'>('frame');
  /** The frame's look. The file has clear corners only with `shape: 'circle'` in `output`. */
  readonly shape = input<'rectangle' | 'circle'>('rectangle');
  /** Their sizes and ratios limit the crop, in the picture's pixels. */
  readonly rules = input<ImageRules | null | undefined, WithNulls<ImageRules> | null | undefined>(undefined, {
    transform: withoutNulls<ImageRules | null | undefined>,
  });
  readonly output = input<OutputOptions | null | undefined, WithNulls<OutputOptions> | null | undefined>(
    undefined,
    { transform: withoutNulls<OutputOptions | null | undefined> },
  );
  /** Chooses the first frame by content. */
  readonly suggestCrop = input<CropSuggester | null>();
  /** Tools to offer beside the crop, such as `"redaction arrow text"`. Their code loads only if there are any. */
  readonly tools = input<readonly EditorTool[], readonly EditorTool[] | string | null | undefined>([], {
    transform: listAttribute<EditorTool>,
  });
  /** With the `focus` tool, each one that has a `width` and a `height` is shown live. The cropper makes no files of them. */
  readonly renditions = input<Renditions | null>();
  /** `false` leaves out the default toolbar. */
  readonly toolbar = input(true, { transform: booleanAttribute });
  /** The whole edit. Null or an empty one resets it. */
  readonly edit = input<MarkedEdit | null>();
  /** Lets the frame go beyond the picture, with the output's `background` behind it. */
  readonly allowOverflow = input(false, { transform: booleanAttribute });
  /** Shows the crop, and lets neither the user nor the methods change it. `edit` still does. */
  readonly disabled = input(false, { transform: booleanAttribute });

  protected readonly guide = contentChild(IntakeCropGuide);
  protected readonly ownTools = contentChild(IntakeCropTools);
  private readonly allRules = injectRules(this.rules);
  protected readonly allOutput = injectOutput(this.output, this.allRules);
  protected readonly settings = computed(
    () => ({
      rules: this.allRules(),
      ratios: ratiosFor(this, this.allRules(), this.allOutput()),
      allowOverflow: this.allowOverflow(),
      wantsFocus: this.tools().includes('focus'),
    }),
    { equal: sameContent },
  );
}
