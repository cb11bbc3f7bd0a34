import { Directive, booleanAttribute, input, signal } from '@angular/core';
import type {
  ImageDetailName,
  ImageRules,
  OutputOptions,
  PictureAdapter,
  Renditions,
  WithNulls,
  FieldTransport,
} from 'ngx-image-intake/core';
import { ratioAttribute } from '../config/settings';
import type { CropSuggester } from '../cropper/first-crop';
import type { PasteScope } from '../drop-zone/watch-pastes';
import type { EditorTool } from '../marks/editor-tools';
import type { PictureSource } from '../sources/picture-source';
import type { PictureStore } from '../store/picture-store';
import type { BeforeRemove, LoadStored } from '../store/work/app-callbacks';
import type { PictureCheck } from '../store/work/picture-check';
import type { PictureTransform } from '../store/work/picture-transform';
import type { FieldLayout } from './field-layout';

/** The inputs of `IntakeImageField`. `R` is the server's answer to an upload, and `T` the app's record. */
@Directive()
export abstract class FieldInputs<R, T> {
  /** Width ÷ height, also as `"16:9"`. Default: that of the rules or the output, 1 for a circle, or else the picture's own. */
  readonly aspectRatio = input<number | null | undefined, number | string | null | undefined>(undefined, {
    transform: ratioAttribute,
  });
  /** Ratios for the user to choose from in the editor. A pick gets the first. Null is a free shape. */
  readonly aspectRatios = input<readonly (number | null)[] | null>();
  /** They judge the picked file, and limit its crop. The crop sees to those about shape. */
  readonly rules = input<WithNulls<ImageRules> | null>();
  /** The app's own rules that take time, such as moderation. They run in turn, after `rules`. */
  readonly checks = input<readonly PictureCheck[] | null>();
  /** The app's own steps that may replace a pick, drop it or attach data. They run in turn, after `checks`. */
  readonly transforms = input<readonly PictureTransform[] | null>();
  /** The size, type and quality of the result. */
  readonly output = input<WithNulls<OutputOptions> | null>();
  /** More files to make and upload with each picture. They reach the value through `adapter`. */
  readonly renditions = input<Renditions | null>();
  /** Lets the frame go beyond the picture, with the output's `background` behind it. */
  readonly allowOverflow = input(false, { transform: booleanAttribute });
  /** Makes the field a gallery, whose value is an array. `rules.maxFiles` limits it. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** How a gallery arranges its pictures. Default: `grid`. */
  readonly layout = input<FieldLayout | null>();
  /** Types, written as in `accept`, that are taken beside pictures and sent unchanged, such as `application/pdf`. */
  readonly documents = input<string | null>();
  /** How the picture and its frame look. The file has clear corners only with `shape: 'circle'` in `output`. */
  readonly shape = input<'rectangle' | 'circle'>('rectangle');
  /** The editor's mode. Default: `pan` for a circle, else `frame`. */
  readonly mode = input<'frame' | 'pan' | null>();
  /** Tools for the editor to offer beside the crop, such as `"redaction arrow text focus"`. */
  readonly tools = input<readonly EditorTool[] | string | null>();
  /** What to read of each picture, such as `"size takenAt"`, for `adapter.create` and the store's pictures. */
  readonly details = input<readonly ImageDetailName[] | string | null>();
  /** Private: whether the template has set `editOnPick`, whose own default cannot tell. */
  readonly ɵsetsEditOnPick = signal(false);
  /** Opens the editor for every pick. Cancelling it drops the pick. Default: only if `tools` has `redaction`. */
  readonly editOnPick = input(false, {
    transform: (value: unknown): boolean => {
      this.ɵsetsEditOnPick.set(value != null);
      return booleanAttribute(value);
    },
  });
  /** Chooses each picture's first frame by content. */
  readonly suggestCrop = input<CropSuggester | null>();
  /** The camera that "Take a photo" opens on a phone. */
  readonly capture = input<'user' | 'environment'>('environment');
  /** More places that pictures come from, such as `cameraSource()`. Their buttons replace "Take a photo". */
  readonly sources = input<readonly PictureSource[] | null>();
  /** Where a paste is taken: while the field has the focus or the pointer, anywhere on the `page`, or with null nowhere. */
  readonly pasteScope = input<PasteScope | null>('focus');
  /** Uploads each file as soon as it is ready. */
  readonly transport = input<FieldTransport<R> | null>();
  /** Gives the URL in the server's answer, which then takes the file's place in the value. */
  readonly storedUrl = input<((response: R) => string) | null>();
  /** Makes the value of the app's own records. It takes the place of `storedUrl`. */
  readonly adapter = input<PictureAdapter<T, R> | null>();
  /** Gives each picture a caption to type. It needs an adapter with `withCaption`. */
  readonly captions = input<'optional' | 'required' | null>();
  /** Fetches a stored picture, where an `<img>` could not: with a token, for example. */
  readonly loadStored = input<LoadStored | null>();
  /** Asked before the user removes a picture. `false` or a failure keeps it. */
  readonly beforeRemove = input<BeforeRemove<T> | null>();
  /** From `injectPictureStore()`. Its work goes on when the field is destroyed, and its options fill in unset inputs. */
  readonly store = input<PictureStore | null>();
  /** For a field without a form. A form disables it through its control. */
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Shows the pictures, and offers only the full view. */
  readonly readonly = input(false, { transform: booleanAttribute });
  /** Tells screen readers so. With a form it also adds Angular's `required` validator. */
  readonly required = input(false, { transform: booleanAttribute });
}
