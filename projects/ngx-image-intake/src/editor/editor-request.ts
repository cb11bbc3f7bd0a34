import type { TemplateRef } from '@angular/core';
import type { MarkedEdit, OutputOptions, Renditions } from 'ngx-image-intake/core';
import type { CropGuideContext, CropToolsContext } from '../cropper/crop-templates';
import type { CropSettings } from '../cropper/first-crop';
import type { EditorTool } from '../marks/editor-tools';

/** The picture to edit, and how. */
export interface EditorRequest extends CropSettings {
  source: Blob;
  edit?: MarkedEdit;
  output: OutputOptions;
  /** The library's tools to offer beside the crop. `tools` are the app's own. */
  editorTools?: readonly EditorTool[];
  renditions?: Renditions;
  mode: 'frame' | 'pan';
  shape: 'rectangle' | 'circle';
  guide?: TemplateRef<CropGuideContext>;
  tools?: TemplateRef<CropToolsContext>;
}
