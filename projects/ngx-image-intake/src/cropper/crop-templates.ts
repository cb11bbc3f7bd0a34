import { Directive, TemplateRef, inject } from '@angular/core';
import type { Rect } from 'ngx-image-intake/core';
import type { CropControls } from './crop-controls';

export interface CropGuideContext {
  /** The crop in the picture's pixels, as of the last finished change. */
  $implicit: Rect;
  /** The ratio in force. Null is a free shape. */
  ratio: number | null;
}

export interface CropToolsContext {
  $implicit: CropControls;
  /** True while there is no picture, or the cropper is disabled. */
  disabled: boolean;
}

/** Marks what to lay over the frame of a cropper, or of a field's editor. It takes no pointer and no focus. */
@Directive({ selector: 'ng-template[intakeCropGuide]' })
export class IntakeCropGuide {
  readonly template = inject<TemplateRef<CropGuideContext>>(TemplateRef);

  static ngTemplateContextGuard(_guide: IntakeCropGuide, _context: unknown): _context is CropGuideContext {
    return true;
  }
}

/** Marks the app's own tools, for the toolbar of a cropper or of a field's editor. */
@Directive({ selector: 'ng-template[intakeCropTools]' })
export class IntakeCropTools {
  readonly template = inject<TemplateRef<CropToolsContext>>(TemplateRef);

  static ngTemplateContextGuard(_tools: IntakeCropTools, _context: unknown): _context is CropToolsContext {
    return true;
  }
}
