import type {
  FieldTransport,
  ImageDetailName,
  ImageRules,
  OutputOptions,
  PictureAdapter,
  Renditions,
  WithNulls,
} from 'ngx-image-intake/core';
import type { CropSuggester } from '../cropper/first-crop';
import type { EditorTool } from '../marks/editor-tools';
import type { BeforeRemove, LoadStored } from './work/app-callbacks';
import type { PictureCheck } from './work/picture-check';
import type { PictureTransform } from './work/picture-transform';

/**
 * The settings that a store and a field have in common. Each means what the input of `IntakeImageField` with the same
 * name means. `T` is the app's record, and `R` the server's answer to an upload.
 */
export interface PictureOptions<T = unknown, R = unknown> {
  aspectRatio?: number | string | null;
  aspectRatios?: readonly (number | null)[] | null;
  rules?: WithNulls<ImageRules> | null;
  documents?: string | null;
  checks?: readonly PictureCheck[] | null;
  transforms?: readonly PictureTransform[] | null;
  output?: WithNulls<OutputOptions> | null;
  renditions?: Renditions | null;
  allowOverflow?: boolean;
  multiple?: boolean;
  shape?: 'rectangle' | 'circle';
  mode?: 'frame' | 'pan' | null;
  tools?: readonly EditorTool[] | string | null;
  details?: readonly ImageDetailName[] | string | null;
  editOnPick?: boolean;
  suggestCrop?: CropSuggester | null;
  transport?: FieldTransport<R> | null;
  storedUrl?: ((response: R) => string) | null;
  adapter?: PictureAdapter<T, R> | null;
  captions?: 'optional' | 'required' | null;
  loadStored?: LoadStored | null;
  beforeRemove?: BeforeRemove<T> | null;
  disabled?: boolean;
}

/** Those that decide what is made of a pick, and what is sent. A draft does not come back without them. */
export const DECISIVE_OPTIONS: readonly (keyof PictureOptions)[] = [
  'aspectRatio',
  'aspectRatios',
  'rules',
  'documents',
  'checks',
  'transforms',
  'output',
  'renditions',
  'multiple',
  'tools',
  'details',
  'editOnPick',
  'transport',
  'storedUrl',
  'adapter',
];
