import { computed, signal } from '@angular/core';
import type {
  ɵCropAction as CropAction,
  ɵCropSession as CropSession,
  ɵCropState as CropState,
} from 'ngx-image-intake/core';
import type { CropControls } from './crop-controls';

/** The cropper's commands, and the signals that they change. The component adds the picture and the DOM. */
export abstract class CropEditor implements CropControls {
  protected session: CropSession | null = null;
  /** The state as of the last finished change. A drag leaves it alone, and so causes no change detection. */
  protected readonly settled = signal<{ state: CropState; canUndo: boolean; canRedo: boolean } | null>(null);

  readonly ready = computed(() => !!this.settled());
  readonly canUndo = computed(() => !!this.settled()?.canUndo);
  readonly canRedo = computed(() => !!this.settled()?.canRedo);
  readonly tilt = computed(() => this.settled()?.state.tilt ?? 0);
  readonly ratio = computed(() => this.settled()?.state.ratio ?? null);

  /** Shows the session's live state. */
  protected abstract draw(): void;
  /** Tells the app of a finished change. */
  protected abstract changed(state: CropState): void;
  abstract reset(): void;

  move(stepsRight: number, stepsDown: number): void {
    this.apply({ move: [this.pixels(stepsRight), this.pixels(stepsDown)] });
  }

  resize(stepsWider: number, stepsTaller: number): void {
    // Each side takes half, and one that is at the picture's edge leaves its half to the other.
    const stretch = (session: CropSession, axis: 0 | 1, pixels: number): void => {
      const length = (): number => session.state.crop[axis ? 'height' : 'width'];
      const goal = length() + pixels;
      for (const [side, share] of [
        [1, 0.5],
        [-1, 1],
        [1, 1],
      ]) {
        const distance = (goal - length()) * share * side;
        session.apply({ resize: [distance, distance], handle: axis ? [0, side] : [side, 0] });
      }
    };
    if (this.session && stepsWider) stretch(this.session, 0, this.pixels(stepsWider));
    if (this.session && stepsTaller) stretch(this.session, 1, this.pixels(stepsTaller));
    this.finish();
  }

  zoom(factor: number): void {
    this.apply({ zoom: factor });
  }

  turn(quarters: number): void {
    this.apply({ turn: quarters });
  }

  straighten(degrees: number, { live = false } = {}): void {
    this.session?.apply({ tilt: degrees });
    if (live) this.draw();
    else this.finish();
  }

  flipX(): void {
    this.apply({ flip: 'x' });
  }

  flipY(): void {
    this.apply({ flip: 'y' });
  }

  setRatio(ratio: number | null): void {
    this.apply({ ratio });
  }

  undo(): void {
    this.finish(this.session?.travel(-1));
  }

  redo(): void {
    this.finish(this.session?.travel(1));
  }

  /** Private: finishes a change that is under way, such as a turn of the wheel. */
  ɵcommit(): void {
    this.finish();
  }

  /** Makes the live changes one step that can be undone. */
  protected finish(force = false): void {
    const { session } = this;
    if (!session) return;
    const differs = session.commit();
    this.draw();
    if (!differs && !force) return;
    const { state, canUndo, canRedo } = session;
    this.settled.set({ state, canUndo, canRedo });
    this.changed(state);
  }

  private apply(action: CropAction): void {
    this.session?.apply(action);
    this.finish();
  }

  /** A step always reaches at least one pixel. */
  private pixels(steps: number): number {
    if (!this.session) return 0;
    const { state, layout } = this.session;
    const onView = Math.max(state.picture.width, state.picture.height) / layout.camera.zoom;
    return Math.sign(steps) * Math.ceil((Math.abs(steps) * onView) / 50);
  }
}
