import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import { injectTexts } from '../texts/inject-texts';
import type { IntakeTexts } from '../texts/texts';
import { Icon } from '../theme/icon';
import { injectListen } from '../zone/inject-listen';
import { ZOOM_STEP, type CropControls } from './crop-controls';
import { CROP_ICONS } from './crop-icons';

type Tool = [
  name: keyof typeof CROP_ICONS & keyof IntakeTexts,
  use: (cropper: CropControls) => void,
  usable?: 'canUndo' | 'canRedo',
];

const TOOLS: Tool[][] = [
  [
    ['rotateLeft', (cropper) => cropper.turn(-1)],
    ['rotateRight', (cropper) => cropper.turn(1)],
    ['flipX', (cropper) => cropper.flipX()],
    ['flipY', (cropper) => cropper.flipY()],
  ],
  [
    ['zoomOut', (cropper) => cropper.zoom(1 / ZOOM_STEP)],
    ['zoomIn', (cropper) => cropper.zoom(ZOOM_STEP)],
  ],
  [
    ['undo', (cropper) => cropper.undo(), 'canUndo'],
    ['redo', (cropper) => cropper.redo(), 'canRedo'],
    ['reset', (cropper) => cropper.reset()],
  ],
];

/** All that a drag can do, for those who cannot drag. */
const ADJUSTMENTS: Tool[][] = [
  [
    ['moveLeft', (cropper) => cropper.move(-1, 0)],
    ['moveUp', (cropper) => cropper.move(0, -1)],
    ['moveDown', (cropper) => cropper.move(0, 1)],
    ['moveRight', (cropper) => cropper.move(1, 0)],
  ],
  [
    ['narrower', (cropper) => cropper.resize(-1, 0)],
    ['wider', (cropper) => cropper.resize(1, 0)],
    ['shorter', (cropper) => cropper.resize(0, -1)],
    ['taller', (cropper) => cropper.resize(0, 1)],
  ],
];

/** The default toolbar. It uses only what an app's own toolbar could. */
@Component({
  selector: 'intake-crop-toolbar',
  imports: [Icon],
  templateUrl: './crop-toolbar.html',
  styleUrls: ['../theme/theme.css', './crop-toolbar.css'],
  host: { role: 'group', '[attr.aria-label]': 'texts().cropTools' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CropToolbar {
  readonly cropper = input.required<CropControls>();
  readonly ratios = input.required<(number | null)[]>();

  protected readonly texts = injectTexts();
  protected readonly icons = CROP_ICONS;
  protected readonly adjusting = signal(false);
  protected readonly rows = computed(() => (this.adjusting() ? [TOOLS, ADJUSTMENTS] : [TOOLS]));

  constructor() {
    // Outside Angular, since a held slider is a drag like any other.
    const listen = injectListen();
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    for (const type of ['input', 'change'] as const) {
      listen(host, type, (event) => {
        event.stopPropagation();
        const slider = event.target as HTMLInputElement;
        this.cropper().straighten(Number(slider.value), { live: type === 'input' });
        if (type === 'change') slider.value = String(this.cropper().tilt());
        slider.nextElementSibling?.setAttribute('data-angle', slider.value);
      });
    }
  }
}
