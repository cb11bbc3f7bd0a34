import type { OutputOptions } from '../render/options';
import type { ImageRules } from '../rules/image-rules';
import type { PictureAdapter } from './adapter';

/** More files to make of each picture, by name. `'original'` is the whole picture, without its metadata. */
export type Renditions = Readonly<Record<string, OutputOptions | 'original'>>;

/** What decides the files that are made of a picture. */
export interface Recipe {
  rules: ImageRules;
  /** The ratios to choose from, the first of which is the default. Null is a free shape. */
  ratios: (number | null)[];
  allowOverflow: boolean;
  output: OutputOptions;
  renditions: Renditions;
}

export interface PictureSettings extends Recipe {
  multiple: boolean;
  editOnPick: boolean;
  disabled: boolean;
  /** Whether the field has only ever been read-only, as on a review step. It leaves pictures as others made them. */
  onlyShows: boolean;
  /** Whether there is a transport. */
  uploads: boolean;
  /** Whether the app is asked before a removal. */
  confirmsRemoval: boolean;
  captionRequired: boolean;
  storedUrl?: ((response: unknown) => string) | null;
  adapter?: PictureAdapter<unknown> | null;
}

export const DEFAULT_SETTINGS: PictureSettings = {
  rules: {},
  ratios: [null],
  allowOverflow: false,
  output: {},
  renditions: {},
  multiple: false,
  editOnPick: false,
  disabled: false,
  onlyShows: false,
  uploads: false,
  confirmsRemoval: false,
  captionRequired: false,
};

/** Equal for two recipes that ask the same of a picture, also across a reload. */
export function recipeKey({ rules, ratios, allowOverflow, output, renditions }: Recipe): string {
  const aboutOnePicture = { ...rules, minFiles: undefined, maxFiles: undefined, custom: undefined };
  return JSON.stringify([aboutOnePicture, ratios, allowOverflow, output, renditions]);
}
