import type {
  FieldTransport,
  ImageDetailName,
  ImageRules,
  OutputOptions,
  PictureAdapter,
  Renditions,
} from 'ngx-image-intake/core';
import type { ImageIntakeConfig } from '../../config/config';
import type { CropSuggester } from '../../cropper/first-crop';
import type { EditorTool } from '../../marks/editor-tools';
import type { BeforeRemove, LoadStored } from '../work/app-callbacks';
import type { PictureCheck } from '../work/picture-check';
import type { PictureTransform } from '../work/picture-transform';

/** What decides the files that are made of a picture. */
export interface Recipe {
  rules: ImageRules;
  /** The ratios to choose from, the first of which is the default. Null is a free shape. */
  ratios: (number | null)[];
  allowOverflow: boolean;
  output: OutputOptions;
  renditions: Renditions;
}

/** A store's options on top of the app's defaults. They are plain values, which keep no field alive. */
export interface PictureSettings extends Recipe {
  config: ImageIntakeConfig;
  multiple: boolean;
  editOnPick: boolean;
  disabled: boolean;
  /**
   * Whether only a review step, or nothing at all, has configured the store. It then leaves pictures as they were
   * made, and its draft waits.
   */
  unconfigured: boolean;
  /** Whether a field gave settings that decide what is sent, and that the store itself lacks. */
  dependsOnField: boolean;
  shape: 'rectangle' | 'circle';
  mode?: 'frame' | 'pan' | null;
  captions?: 'optional' | 'required' | null;
  tools?: readonly EditorTool[];
  details?: readonly ImageDetailName[];
  documents?: string | null;
  checks?: readonly PictureCheck[] | null;
  transforms?: readonly PictureTransform[] | null;
  suggestCrop?: CropSuggester | null;
  transport?: FieldTransport | null;
  storedUrl?: ((response: unknown) => string) | null;
  adapter?: PictureAdapter<unknown> | null;
  loadStored?: LoadStored | null;
  beforeRemove?: BeforeRemove<unknown> | null;
}

export const DEFAULT_SETTINGS: PictureSettings = {
  config: {},
  rules: {},
  ratios: [null],
  allowOverflow: false,
  output: {},
  renditions: {},
  multiple: false,
  editOnPick: false,
  disabled: false,
  unconfigured: true,
  dependsOnField: false,
  shape: 'rectangle',
};

/** Equal for two recipes that ask the same of a picture, also across a reload. */
export function recipeKey({ rules, ratios, allowOverflow, output, renditions }: Recipe): string {
  const aboutOnePicture = { ...rules, minFiles: undefined, maxFiles: undefined, custom: undefined };
  return JSON.stringify([aboutOnePicture, ratios, allowOverflow, output, renditions]);
}
