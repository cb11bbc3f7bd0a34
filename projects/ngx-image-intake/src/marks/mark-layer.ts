import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  DestroyRef,
  ElementRef,
  NgZone,
  afterNextRender,
  afterRenderEffect,
  computed,
  inject,
  input,
  untracked,
  viewChild,
  viewChildren,
} from '@angular/core';
import {
  ɵMARK_LIMITS as MARK_LIMITS,
  ɵmapPoint as mapPoint,
  type ɵCropSession as CropSession,
  type ɵMatrix as Matrix,
} from 'ngx-image-intake/core';
import type { CropView } from '../cropper/crop-display';
import { ESCAPE_EVENT } from '../modal/escape-event';
import { injectAnnouncer } from '../texts/inject-announcer';
import { injectListen } from '../zone/inject-listen';
import type { MarkController } from './mark-controller';
import { pointOf } from './mark-geometry';
import { watchMarkGestures } from './mark-gestures';
import { pressMarkKey } from './mark-keys';
import { injectMarkTexts, nameOf, whereIs } from './mark-words';
import type { MarkingHost } from './marking-host';
import { faultOf, placedIn } from './markup';
import { paintHandles, paintMarks, sceneOf } from './paint-marks';

let lastId = 0;

/** The marks on a cropper's stage: a canvas that shows them, a surface that takes pointers, and a list for keys. */
@Component({
  selector: 'intake-mark-layer',
  templateUrl: './mark-layer.html',
  styleUrls: ['../theme/theme.scss', './mark-layer.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MarkLayer {
  readonly host = input.required<MarkingHost>();
  readonly marks = input.required<MarkController>();

  protected readonly texts = injectMarkTexts();
  protected readonly id = `intake-marks-${++lastId}`;
  protected readonly mostCharacters = MARK_LIMITS.characters;
  protected readonly items = computed(() => {
    const [state, texts] = [this.marks().crop.state(), this.texts()];
    if (!state) return [];
    return this.marks()
      .marks()
      .map((mark) => ({ name: nameOf(mark, texts), place: whereIs(mark, state, texts) }));
  });
  /** What the selected mark says, if it is a text that can be changed. */
  protected readonly text = computed(() => {
    const mark = this.marks().selected();
    return mark?.type === 'text' && this.marks().canChange(mark) ? mark.text : null;
  });

  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly surface = viewChild.required<ElementRef<HTMLElement>>('surface');
  private readonly field = viewChild<ElementRef<HTMLInputElement>>('field');
  private readonly elements = viewChildren<ElementRef<HTMLElement>>('item');
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly destroyRef = inject(DestroyRef);
  private readonly listen = injectListen();
  private readonly announce = injectAnnouncer();

  constructor() {
    const zone = inject(NgZone);
    afterNextRender(() => {
      this.followStage();
      this.watchSurface();
      this.watchField();
    });
    afterRenderEffect(() => {
      const fault = this.marks().fault();
      if (fault) untracked(() => zone.run(() => this.host().fail(fault)));
    });
    afterRenderEffect(() => {
      const [field, text] = [this.field()?.nativeElement, this.text()];
      // While the user types, the field is ahead of the edit.
      if (field && text !== null && !field.matches(':focus')) field.value = text;
    });
  }

  protected onFocus(index: number): void {
    if (index === this.marks().index()) return;
    this.marks().select(index);
    this.marks().showSelected();
  }

  /** Gives the focus to the selected mark. With `toType`, a text's goes to its field. */
  private focusSelected(toType: boolean): void {
    // At once, since iOS opens its keyboard only during the user's own tap.
    this.changeDetector.detectChanges();
    const field = this.field()?.nativeElement;
    const element = (toType && field) || this.elements()[this.marks().index()]?.nativeElement;
    element?.focus({ preventScroll: true });
    if (!field || element !== field) return;
    field.value = this.text() ?? '';
    field.select();
  }

  private followStage(): void {
    const { ɵdisplay: display } = this.host().cropper;
    const follow = (view: CropView | null): void => untracked(() => this.paint(view?.session));
    display.paintMarks = (context, session, matrix) =>
      faultOf(session.state) ?? paintMarks(context, session, matrix);
    display.followers.add(follow);
    this.marks().focusSelected = (toType) => this.focusSelected(toType);
    this.marks().crop.redraw();
    this.destroyRef.onDestroy(() => display.followers.delete(follow));
  }

  private watchSurface(): void {
    const [marks, surface] = [this.marks(), this.surface().nativeElement];
    watchMarkGestures(this.listen, surface, marks, {
      newText: () => this.texts().markText,
      ended: (added) => (added && marks.mode() === 'pen' ? marks.select(-1) : this.focusSelected(added)),
    });
    this.listen(surface, 'keydown', (event) => {
      const before = this.items()[marks.index()];
      if (surface.closest('fieldset[disabled]') || !pressMarkKey(marks, event)) return;
      event.preventDefault();
      if (before) this.announce(this.items()[marks.index()]?.place ?? this.texts().removed(before.name));
    });
  }

  private watchField(): void {
    const marks = this.marks();
    const inField = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      act: (event: HTMLElementEventMap[Type]) => void,
    ): void =>
      this.listen(
        this.element,
        type,
        (event) => event.target === this.field()?.nativeElement && act(event),
        true,
      );
    const leave = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
      marks.finishTyping();
      this.focusSelected(false);
    };
    // Neither the crop's gestures nor the app's form are meant.
    for (const type of ['pointerdown', 'wheel', 'input', 'change'] as const)
      inField(type, (event) => event.stopPropagation());
    inField('input', (event) => marks.type((event.target as HTMLInputElement).value));
    inField('blur', () => queueMicrotask(() => marks.finishTyping()));
    inField(
      'keydown',
      (event) => ['Enter', 'Escape'].includes(event.key) && !event.isComposing && leave(event),
    );
    inField(ESCAPE_EVENT as 'blur', leave);
  }

  private paint(session?: CropSession): void {
    const canvas = this.canvas().nativeElement;
    const [width, height] = [session?.stage.width, session?.stage.height].map((side = 0) =>
      Math.round(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d');
    if (!context || !session) return;
    const toCanvas: Matrix = [devicePixelRatio, 0, 0, devicePixelRatio, 0, 0];
    context.setTransform(...toCanvas);
    context.clearRect(0, 0, width, height);
    if (faultOf(session.state)) return;
    paintMarks(context, session, toCanvas);

    const [marks, placed, scene] = [this.marks(), placedIn(session.state.markup), sceneOf(session)];
    const selected =
      marks.mode() === 'crop' ? undefined : placed.at(marks.index() < 0 ? Infinity : marks.index());
    const isBeingWritten = selected?.type === 'pen' && placed.length > marks.marks().length;
    for (const mark of placed) {
      const hasHandles = mark.type === 'focus' ? marks.canChange(mark) : mark === selected && !isBeingWritten;
      if (hasHandles) paintHandles(context, mark, scene);
    }
    if (selected?.type === 'text') {
      const isHigh = mapPoint(scene.matrix, pointOf(selected))[1] < session.stage.height / 3;
      this.field()?.nativeElement.classList.toggle('intake-low', isHigh);
    }
    this.keepFocus(!!selected);
  }

  /** When the mark that has the focus goes, by Delete or by an undo, the focus stays on the stage. */
  private keepFocus(hasSelection: boolean): void {
    const surface = this.surface().nativeElement;
    if (!hasSelection && this.element.querySelector(':focus')) surface.focus({ preventScroll: true });
  }
}
