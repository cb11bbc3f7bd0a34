import { computed } from '@angular/core';
import type { MarkedEdit } from 'ngx-image-intake/core';
import { sameContent } from '../../config/settings';
import { openEditor, type EditorRequest } from '../../editor/open-editor';
import type { Editing } from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { withPlace, type DialogHost } from './dialog-place';

export interface EditorHost extends DialogHost {
  /** The app's templates in a field. */
  editorTemplates?(): Pick<EditorRequest, 'guide' | 'tools'>;
  editorClosed?(): void;
}

/** Opens the editor on a picture's original. `settings` is a signal, which the open editor follows. */
export function editPicture(
  { order: { origin } }: Editing,
  settings: () => PictureSettings,
  host: EditorHost,
  signal: AbortSignal,
): Promise<MarkedEdit | undefined> {
  const follow = <Key extends keyof PictureSettings>(key: Key): (() => PictureSettings[Key]) =>
    computed(() => settings()[key], { equal: sameContent });
  const [rules, ratios, output] = [follow('rules'), follow('ratios'), follow('output')];
  const allowOverflow = follow('allowOverflow');
  const { shape, mode, suggestCrop, tools, renditions } = settings();
  const request: EditorRequest = {
    ...host.editorTemplates?.(),
    source: origin.original as Blob,
    edit: origin.edit,
    suggest: suggestCrop,
    editorTools: tools,
    renditions,
    shape,
    mode: mode ?? ([shape, output().shape].includes('circle') ? 'pan' : 'frame'),
    get rules() {
      return rules();
    },
    get ratios() {
      return ratios();
    },
    get output() {
      return output();
    },
    get allowOverflow() {
      return allowOverflow();
    },
  };
  return withPlace(host, (place) => openEditor(request, place, signal)).finally(() => host.editorClosed?.());
}
