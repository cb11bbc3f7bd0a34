import { computed, linkedSignal, signal, type Signal } from '@angular/core';
import {
  ɵMARK_LIMITS as MARK_LIMITS,
  ɵcentreOf as centreOf,
  ɵmapPoint as mapPoint,
  type ImageMark,
  type ɵCropSession as CropSession,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import type { CropController } from '../cropper/crop-controller';
import type { EditorTool } from './editor-tools';
import { bringIntoView, middleOf, panLens, zoomLens } from './lens';
import { boxOf, distanceIn, grown, moved, scaledText, type Placed, type Scene } from './mark-geometry';
import { COLOURS, modesFor, type Mode } from './mark-modes';
import { faultOf, markupOf, placedIn } from './markup';
import { placedMark, restyled, type Look, type Recipe } from './new-mark';

/** How far one press of a key or a button moves a mark, on the stage. */
const STEP = 8;

/**
 * Owns the chosen tool and the selection. The marks themselves are in the crop's session, and so share its history.
 * They are addressed by their place in one list, which has the focal point last.
 */
export class MarkController {
  readonly modes = computed(() => modesFor(this.tools()));
  /** Why the edit's marks cannot be used. They are then left as they are, and no tool works. */
  readonly fault = computed(() => faultOf(this.crop.state()));
  private readonly chosen = signal<Mode>('crop');
  readonly mode = computed(() =>
    this.modes().includes(this.chosen()) && !this.fault() ? this.chosen() : 'crop',
  );
  /** As of the last finished change. */
  readonly marks = computed(() => (this.fault() ? [] : placedIn(this.crop.state()?.markup ?? {})));
  /** It ends with the picture. */
  readonly index = linkedSignal({ source: () => this.crop.ready(), computation: () => -1 });
  readonly selected = computed((): Placed | undefined => this.marks()[this.index()]);
  readonly look = signal<Look>({ color: COLOURS[0].value, size: 1 });
  /** Gives the keyboard's focus to the selected mark, or to a text's field. The layer that shows them sets it. */
  focusSelected?: (toType: boolean) => void;

  constructor(
    readonly crop: CropController,
    private readonly tools: Signal<readonly EditorTool[]>,
    readonly sceneOf: (session: CropSession) => Scene,
  ) {}

  /** What a gesture may change. Null while cropping. */
  get session(): CropSession | null {
    return this.mode() === 'crop' ? null : this.crop.session;
  }

  /** The marks with the changes that are under way. */
  get live(): Placed[] {
    return placedIn(this.session?.state.markup ?? {});
  }

  /** A mark whose tool the app does not offer is shown, and stays as it is. */
  canChange({ type }: Placed): boolean {
    return this.modes().includes(type);
  }

  choose(mode: Mode): void {
    this.crop.finishChange();
    this.chosen.set(mode);
    const { session } = this.crop;
    if (session && mode === 'crop') session.lens = null;
    if (mode === 'focus') this.index.set(this.marks().findIndex(({ type }) => type === 'focus'));
    else if (mode !== 'select') this.index.set(-1);
    this.crop.finishChange();
  }

  select(index: number): void {
    this.index.set(index);
    this.crop.redraw();
  }

  /** What the chosen tool would make. Undefined if it makes nothing, or the edit can hold no more. */
  recipe(text: string): Recipe | undefined {
    const [tool, { session }] = [this.mode(), this];
    if (!session || tool === 'crop' || tool === 'select') return undefined;
    const isFull = tool !== 'focus' && (session.state.markup.marks?.length ?? 0) >= MARK_LIMITS.marks;
    return isFull ? undefined : { ...this.look(), tool, text, crop: session.state.crop };
  }

  /** Adds a mark and selects it, as a live change. */
  append(mark: Placed): void {
    const marks = this.live.filter(({ type }) => type !== 'focus');
    const focus = mark.type === 'focus' ? [] : this.live.filter(({ type }) => type === 'focus');
    this.index.set(marks.length);
    this.write([...marks, mark, ...focus]);
  }

  /** Puts another mark in the place of the selected one, or none, as a live change. */
  replace(mark: Placed | null): void {
    this.write(this.live.flatMap((old, index) => (index === this.index() ? (mark ?? []) : old)));
  }

  /** Puts a mark of the chosen tool on a point of the stage, by default the middle of what is in view of the crop. */
  add(text: string, point?: Point): void {
    const [recipe, { session }] = [this.recipe(text), this];
    if (!recipe || !session) return;
    const { frame, camera } = session.layout;
    const at = point ?? (camera.zoom > 1.01 ? middleOf(session) : centreOf(frame));
    this.append(placedMark(recipe, at, this.sceneOf(session)));
    this.crop.finishChange();
  }

  remove(): void {
    this.change(() => null);
    this.select(-1);
  }

  /** Sets the look of the selected mark, and of those to come. */
  setLook(look: Partial<Look>): void {
    this.look.update((old) => ({ ...old, ...look }));
    this.change((mark, _scene, { state }) => restyled(mark, look, state.crop));
  }

  /** A live change of the selected text. One that outgrows the picture gets smaller letters. */
  type(text: string): void {
    const [mark, { session }] = [this.selected(), this];
    if (session && mark?.type === 'text')
      this.replace(scaledText({ ...mark, text }, 1, this.sceneOf(session)));
  }

  /** Ends the typing. A text that is left empty goes. */
  finishTyping(): void {
    const mark = this.live[this.index()] as ImageMark | undefined;
    if (mark?.type === 'text' && !mark.text.trim()) this.remove();
    else this.crop.finishChange();
  }

  /** Moves the selected mark, or else the view. */
  move(right: number, down: number): void {
    const { session } = this;
    if (session && !this.selected()) panLens(session, [-4 * STEP * right, -4 * STEP * down]);
    this.change((mark, scene) => {
      const [dx, dy] = distanceIn(scene, [right * STEP, down * STEP]);
      const gain = Math.max(1, 1 / Math.hypot(dx, dy));
      return moved(mark, [dx * gain, dy * gain], scene.picture);
    });
    this.showSelected();
  }

  resize(wider: number, taller: number): void {
    this.change((mark, scene) => grown(mark, [wider * STEP, taller * STEP], scene));
  }

  /** Zooms the view, about the selected mark if there is one. */
  zoom(factor: number): void {
    const { session } = this;
    if (session) zoomLens(session, factor, this.selectedPoint(session) ?? middleOf(session));
    this.showSelected();
  }

  showSelected(): void {
    const { session } = this;
    const point = session && this.selectedPoint(session);
    if (point) bringIntoView(session, point);
    this.crop.finishChange();
  }

  private selectedPoint(session: CropSession): Point | undefined {
    const mark = this.selected();
    return mark && mapPoint(session.layout.picture, centreOf(boxOf(mark)));
  }

  private change(edit: (mark: Placed, scene: Scene, session: CropSession) => Placed | null): void {
    const [mark, { session }] = [this.live[this.index()] as Placed | undefined, this];
    if (mark && session && this.canChange(mark)) this.replace(edit(mark, this.sceneOf(session), session));
    this.crop.finishChange();
  }

  private write(marks: Placed[]): void {
    const { session } = this;
    if (session) session.state = { ...session.state, markup: markupOf(marks) };
    this.crop.redraw();
  }
}
