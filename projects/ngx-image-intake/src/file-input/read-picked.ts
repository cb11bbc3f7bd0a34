import {
  IntakeError,
  readBlob,
  type PickResult,
  type ReadFile,
  type ReadOptions,
} from 'ngx-image-intake/core';

/** The forms in which a file input can hold its files' content. */
export type ReadAs = 'dataURL' | 'text' | 'arrayBuffer';

export type AnyReadFile = ReadFile<string | ArrayBuffer>;

/** Reads the files one by one. Those that fail move to `refused`; `contents` matches the files that are left. */
export async function readPicked(
  picked: PickResult,
  form: ReadAs,
  options: ReadOptions,
  onRead: (file: AnyReadFile) => void,
): Promise<PickResult & { contents: AnyReadFile[] }> {
  const files: File[] = [];
  const refused = [...picked.refused];
  const contents: AnyReadFile[] = [];
  for (const file of picked.files) {
    try {
      const { name, type, size } = file;
      const read = { name, type, size, content: await readBlob(file, form, options) };
      files.push(file);
      contents.push(read);
      onRead(read);
    } catch (error) {
      if (!(error instanceof IntakeError)) throw error;
      refused.push({ file, error, violations: [] });
    }
  }
  return { files, refused, contents };
}
