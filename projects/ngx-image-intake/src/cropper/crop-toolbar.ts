import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  inject,
  input,
  signal,
  type TemplateRef,
} from '@angular/core';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import { injectListen } from '../zone/inject-listen';
import type { CropControls } from './crop-controls';
import { CROP_ICONS } from './crop-icons';
import type { CropToolsContext } from './crop-templates';
import { ADJUSTMENTS, TOOLS, type CropTool } from './crop-tools';

/** The default toolbar. It uses only what an app's own toolbar could. */
@Component({
  selector: 'intake-crop-toolbar',
  imports: [Icon, NgTemplateOutlet],
  templateUrl: './crop-toolbar.html',
  styleUrls: ['../theme/theme.scss', './crop-toolbar.scss'],
  host: {
    class: 'intake-part',
    role: 'group',
    '[attr.aria-label]': 'texts().cropTools',
    '[attr.inert]': 'inert() ? "" : null',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CropToolbar {
  readonly cropper = input.required<CropControls>();
  readonly ratios = input.required<(number | null)[]>();
  readonly disabled = input.required<boolean>();
  /** While another toolbar has its place. */
  readonly inert = input(false);
  readonly ownTools = input<TemplateRef<CropToolsContext>>();

  protected readonly texts = injectTexts();
  protected readonly icons = CROP_ICONS;
  protected readonly adjusting = signal(false);
  protected readonly rows = computed((): CropTool[][][] =>
    this.adjusting() && !this.inert() ? [TOOLS, ADJUSTMENTS] : [TOOLS],
  );

  constructor() {
    // Outside Angular, since a held slider is a drag like any other.
    const listen = injectListen();
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    for (const type of ['input', 'change'] as const) {
      listen(host, type, (event) => {
        const slider = event.target as HTMLInputElement;
        if (!slider.matches('.intake-tilt')) return;
        event.stopPropagation();
        this.cropper().straighten(Number(slider.value), { live: type === 'input' });
        if (type === 'change') slider.value = String(this.cropper().tilt());
        slider.nextElementSibling?.setAttribute('data-angle', slider.value);
      });
    }
  }
}
