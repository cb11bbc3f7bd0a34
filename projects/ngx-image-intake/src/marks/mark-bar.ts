import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { CROP_ICONS } from '../cropper/crop-icons';
import { IntakeCropPreview } from '../cropper/crop-preview';
import { ADJUSTMENTS, type CropTool } from '../cropper/crop-tools';
import { Icon } from '../theme/icon';
import type { MarkController } from './mark-controller';
import { MARK_ZOOM_STEP } from './mark-keys';
import { COLOURS, MODES, SIZES } from './mark-modes';
import { injectMarkTexts } from './mark-words';
import type { MarkingHost } from './marking-host';
import { usualSize, type Look } from './new-mark';

type MarkTool = Omit<CropTool<MarkController>, 'name'> & { name: CropTool['name'] | 'remove' };

const ICONS = {
  ...CROP_ICONS,
  add: { path: 'M12 5v14M5 12h14' },
  remove: { path: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5' },
};

function canRemove(marks: MarkController): boolean {
  const mark = marks.selected();
  return !!mark && marks.canChange(mark);
}

const TOOLS: MarkTool[][] = [
  [
    { name: 'zoomOut', use: (marks) => marks.zoom(1 / MARK_ZOOM_STEP) },
    { name: 'zoomIn', use: (marks) => marks.zoom(MARK_ZOOM_STEP) },
  ],
  [
    { name: 'undo', use: ({ crop }) => crop.undo(), isUsable: ({ crop }) => crop.canUndo() },
    { name: 'redo', use: ({ crop }) => crop.redo(), isUsable: ({ crop }) => crop.canRedo() },
    { name: 'remove', use: (marks) => marks.remove(), isUsable: canRemove },
  ],
];

/** Below a cropper's stage: the renditions' shapes, the choice of tool, and the buttons for marks. */
@Component({
  selector: 'intake-mark-bar',
  imports: [Icon, IntakeCropPreview],
  templateUrl: './mark-bar.html',
  styleUrls: ['../theme/theme.scss', './mark-bar.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MarkBar {
  readonly host = input.required<MarkingHost>();
  readonly marks = input.required<MarkController>();

  protected readonly texts = injectMarkTexts();
  protected readonly icons = ICONS;
  protected readonly modes = MODES;
  protected readonly colours = COLOURS;
  protected readonly sizes = SIZES;
  protected readonly adjusting = signal(false);
  protected readonly rows = computed((): MarkTool[][][] =>
    this.adjusting() && this.marks().mode() !== 'crop' ? [TOOLS, ADJUSTMENTS] : [TOOLS],
  );
  protected readonly disabled = computed(
    () => this.host().cropper.disabled() || !this.marks().crop.ready() || !!this.marks().fault(),
  );
  protected readonly canAdd = computed(() => !['select', 'pen'].includes(this.marks().mode()));

  /** The ratios of the outputs that a focal point decides. */
  protected readonly ratios = computed(() => {
    const { cropper, output } = this.host();
    if (!this.marks().modes().includes('focus')) return [];
    const ratios = [output(), ...Object.values(cropper.renditions() ?? {})].flatMap((one) =>
      one !== 'original' && one.width && one.height && (one.fit ?? 'cover') === 'cover'
        ? one.width / one.height
        : [],
    );
    return [...new Set(ratios)];
  });

  /** That of the selected mark, or of the next one. Null where there is none to choose. */
  protected readonly look = computed((): Partial<Look> | null => {
    const marks = this.marks();
    const [mark, crop] = [marks.selected(), marks.crop.state()?.crop];
    if (!mark || !crop)
      return ['crop', 'select', 'redaction', 'focus'].includes(marks.mode()) ? null : marks.look();
    if (mark.type === 'redaction' || mark.type === 'focus' || !marks.canChange(mark)) return null;
    const own = ((mark.type === 'text' ? mark.fontSize : mark.strokeWidth) ?? 0) / usualSize(mark.type, crop);
    return { color: mark.color, size: SIZES.find((size) => Math.abs(own / size - 1) < 0.2) };
  });

  protected add(): void {
    this.marks().add(this.texts().markText);
    this.marks().focusSelected?.(true);
  }
}
