import type { OutputOptions } from '../render/options';

/** More files to make of each picture, by name. `'original'` is the whole picture, without its metadata. */
export type Renditions = Readonly<Record<string, OutputOptions | 'original'>>;
