import type { JobContext } from '../transport/job-definition';

/** A piece of a file that goes in one request. They are counted from 1. */
export interface Part {
  partNumber: number;
  body: Blob;
}

/** Sends one part, and notes in the upload's state that the storage has it. */
export type SendPart = (part: Part, onProgress: (share: number) => void) => Promise<void>;

export function partsOf(file: File, partSize: number): Part[] {
  return Array.from({ length: Math.ceil(file.size / partSize) || 1 }, (_, index) => ({
    partNumber: index + 1,
    body: file.slice(index * partSize, (index + 1) * partSize),
  }));
}

/** Sends the missing parts of a file, `parallel` at a time, and reports the progress of the whole. */
export async function sendParts(
  file: File,
  context: JobContext,
  missing: Part[],
  parallel: number,
  send: SendPart,
): Promise<void> {
  let loaded = missing.reduce((rest, { body }) => rest - body.size, file.size);
  context.progress(loaded);

  const sendPart = async (part: Part): Promise<void> => {
    let counted = 0;
    const onProgress = (share: number): void => {
      context.progress((loaded += (share - counted) * part.body.size));
      counted = share;
    };
    await send(part, onProgress);
    onProgress(1);
    await context.save();
  };

  // After a failure no new part starts, but those under way may finish: their bytes need not be sent again.
  const failures: unknown[] = [];
  const sendInTurn = async (): Promise<void> => {
    for (let part; !failures.length && (part = missing.shift());) {
      await sendPart(part).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: Math.min(parallel, missing.length) }, sendInTurn));
  if (failures.length) throw failures[0];
}
