import type { FileProgress } from './work/picture-tools';
import { isLocal, settledOf, type Part } from './state/picture';
import type { PicturesState } from './state/state';

export type ProgressByFile = ReadonlyMap<File, FileProgress>;

/** How far one picture's files have got, by bytes. The share is null while no figure is known. */
export function progressOf(parts: readonly Part[], byFile: ProgressByFile): FileProgress {
  const reports = parts.map(({ file }) => byFile.get(file));
  const status = reports.some((report) => report?.status === 'uploading') ? 'uploading' : 'waiting';
  let [sent, total] = [0, 0];
  parts.forEach(({ file, answer }, at) => {
    total += file.size;
    sent += file.size * (answer ? 1 : (reports[at]?.share ?? 0));
  });
  const isUnknown = !sent && reports.some((report) => report?.share === null);
  return { status, share: isUnknown ? null : sent / (total || 1) };
}

/** From 0 to 1. Each new picture weighs the same, since its size is not known until it is rendered. */
export function overallProgress({ pictures }: PicturesState, byFile: ProgressByFile): number {
  const shares = pictures
    .filter((picture) => picture.state !== 'stored')
    .map((picture) => {
      const settled = settledOf(picture);
      if (settled !== picture || !isLocal(settled)) return 0;
      return settled.state === 'ready' ? 1 : (progressOf(settled.parts, byFile).share ?? 0);
    });
  return shares.length ? shares.reduce((sum, share) => sum + share) / shares.length : 1;
}
