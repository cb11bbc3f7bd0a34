import { blobToBase64String, ɵisFile as isFile } from 'ngx-image-intake/core';
import { toFormNode, type FormNode } from './form-node';

/** A file as JSON. */
export interface EncodedFile {
  name: string;
  type: string;
  size: number;
  /** The bytes as base64, with no `data:` prefix. */
  data: string;
}

export async function encodeFile(file: Blob): Promise<EncodedFile> {
  const name = isFile(file) ? file.name : 'blob';
  return { name, type: file.type, size: file.size, data: await blobToBase64String(file) };
}

/** Copies a form's value for sending as JSON, with each file as an `EncodedFile`. */
export async function formValueToJson(value: unknown): Promise<unknown> {
  return write(toFormNode(value));
}

async function write(node: FormNode): Promise<unknown> {
  switch (node.kind) {
    case 'file':
      return encodeFile(node.file);
    case 'plain':
      return node.value;
    case 'list':
      return Promise.all(node.items.map(write));
    case 'group':
      return Object.fromEntries(
        await Promise.all(node.entries.map(async ([key, child]) => [key, await write(child)])),
      );
  }
}
