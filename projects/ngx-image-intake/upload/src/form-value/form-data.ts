import { withoutPath } from '../sending/without-path';
import { toFormNode, type FormNode } from './form-node';

export interface FormDataOptions {
  /**
   * How nested fields are named. Default: `'brackets'`, which writes `owner[name]`, `photos[]` and
   * `rooms[0][name]`. `'dots'` writes `owner.name`, `photos` and `rooms[0].name`.
   * `'indices'` is `'brackets'` with `photos[0]`, `photos[1]`: PHP needs it for a list of both files and text.
   */
  names?: 'brackets' | 'dots' | 'indices';
}

/** Writes a form's value, files included, as `FormData`. Null becomes an empty field; undefined is left out. */
export function formValueToFormData(value: object, { names }: FormDataOptions = {}): FormData {
  const data = new FormData();
  const dots = names === 'dots';
  const write = (node: FormNode, name: string): void => {
    if (node.kind === 'file') {
      // `FormData` would write a stand-in for a file as "[object Object]". This refuses it by name.
      data.append(name, withoutPath(node.file));
    } else if (node.kind === 'plain') {
      if (node.value !== undefined) data.append(name, String(node.value ?? ''));
    } else if (node.kind === 'group') {
      for (const [key, child] of node.entries) {
        write(child, !name ? key : dots ? `${name}.${key}` : `${name}[${key}]`);
      }
    } else {
      const flat =
        name && names !== 'indices' && node.items.every(({ kind }) => kind === 'file' || kind === 'plain');
      node.items.forEach((child, index) =>
        write(child, !flat ? `${name}[${index}]` : dots ? name : `${name}[]`),
      );
    }
  };
  write(toFormNode(value), '');
  return data;
}
