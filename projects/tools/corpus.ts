import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** One picture of the public test corpus. */
export interface CorpusEntry {
  path: string;
  format: string;
  width: number;
  height: number;
  orientation: number;
  animated: boolean;
  alpha: boolean;
  gps: boolean;
}

/** Other people's files, so they live outside the repository. Tests that need them skip without them. */
export const corpusFolder: string = resolve(process.env['IMAGE_CORPUS'] ?? '../shared/corpus');
export const hasCorpus: boolean = existsSync(join(corpusFolder, 'manifest.json'));
export const noCorpus = 'Skipped: no test corpus. Set IMAGE_CORPUS to its folder.';

export function readCorpus(path: string): Buffer<ArrayBuffer> {
  return readFileSync(join(corpusFolder, path));
}

export function corpusEntries(): CorpusEntry[] {
  return hasCorpus ? (JSON.parse(readCorpus('manifest.json').toString()) as CorpusEntry[]) : [];
}
