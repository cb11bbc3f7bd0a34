import type { TemplateRef } from '@angular/core';
import type { ImageEdit, OutputOptions } from 'ngx-image-intake/core';
import type { CropGuideContext, CropToolsContext } from '../cropper/crop-templates';
import type { CropSettings } from '../cropper/first-crop';

/** The picture to edit, and how. */
export interface EditorRequest extends CropSettings {
  source: Blob;
  edit?: ImageEdit;
  output: OutputOptions;
  mode: 'frame' | 'pan';
  shape: 'rectangle' | 'circle';
  guide?: TemplateRef<CropGuideContext>;
  tools?: TemplateRef<CropToolsContext>;
}
