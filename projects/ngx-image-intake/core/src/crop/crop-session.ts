import { centreOnPicture, layOut, type Camera, type CropLayout } from './camera';
import { applyAction, type CropAction } from './crop-actions';
import { editOf, type CropState } from './crop-state';
import type { Size } from './image-edit';
import { centreOf, invert, mapPoint, type Point } from './matrix';

const WHOLE: Camera = { zoom: 1, centre: [0, 0] };

function same(a: CropState, b: CropState): boolean {
  return a.ratio === b.ratio && JSON.stringify(editOf(a)) === JSON.stringify(editOf(b));
}

/** A picture being edited: its state, its history, and the view of it. Changes are live until `commit`. */
export class CropSession {
  state: CropState;
  stage: Size = { width: 0, height: 0 };
  /** Whether the picture moves under a frame that stays. */
  fixedFrame = false;
  /** Another view, for placing marks. It zooms and pans without changing the crop. */
  lens: Camera | null = null;
  private camera = WHOLE;
  private readonly history: CropState[];
  private position = 0;

  constructor(state: CropState) {
    this.state = state;
    this.history = [state];
  }

  get layout(): CropLayout {
    if (this.lens) return layOut(this.state, this.stage, this.lens, 'ignores');
    return layOut(this.state, this.stage, this.camera, this.fixedFrame ? 'fills' : 'shows');
  }

  get canUndo(): boolean {
    return this.position > 0;
  }

  get canRedo(): boolean {
    return this.position < this.history.length - 1;
  }

  /** Shows another state, from afar. */
  jumpTo(state: CropState): void {
    this.state = state;
    this.camera = WHOLE;
  }

  apply(action: CropAction): void {
    this.lens = null;
    if ('zoom' in action) return this.zoom(action.zoom, action.about ?? centreOf(this.state.crop));
    const { zoom, centre } = this.layout.camera;
    this.state = applyAction(this.state, action);
    const pictureStays = 'move' in action || 'resize' in action;
    this.camera = { zoom, centre: pictureStays ? centre : centreOf(this.state.crop) };
  }

  /** The point of the bounding box that lies under a point of the stage. */
  pointAt(point: Point): Point {
    return mapPoint(invert(this.layout.view), point);
  }

  /** Moves the picture under the frame, by a distance on the stage. */
  pan([dx, dy]: Point): void {
    const { view, camera } = this.layout;
    const before = this.state.crop;
    const [left, top] = camera.centre;
    const centre: Point = [left - dx / view[0], top - dy / view[0]];
    // Where the picture can go no further, a frame that is free would run off against the pointer.
    const [toLeft, toTop] = this.fixedFrame ? centre : centreOnPicture(this.state, { ...camera, centre });
    this.state = applyAction(this.state, { move: [toLeft - left, toTop - top] });
    const { x, y } = this.state.crop;
    this.camera = { ...camera, centre: [left + x - before.x, top + y - before.y] };
  }

  /** Gives a way back to now. A drag replays from its start, so rounding does not add up. */
  mark(): () => void {
    const { state, camera } = this;
    return () => Object.assign(this, { state, camera });
  }

  /** Makes the live changes one step of the history. False if there were none. */
  commit(): boolean {
    if (same(this.state, this.history[this.position])) return false;
    this.history.splice(++this.position, Infinity, this.state);
    return true;
  }

  /** Drops the live changes. */
  revert(): void {
    this.state = this.history[this.position];
  }

  /** Steps back (-1) or forward (1) through the history. */
  travel(steps: number): boolean {
    this.commit();
    const state = this.history[this.position + steps];
    if (!state) return false;
    this.position += steps;
    this.state = state;
    return true;
  }

  /** The picture grows about a point while the frame stays, for as long as both can. */
  private zoom(factor: number, about: Point): void {
    const { zoom, centre } = this.layout.camera;
    const before = this.state.crop.width;
    this.state = applyAction(this.state, { zoom: factor, about });
    const reached = before / this.state.crop.width;
    const gain = factor < 1 && reached > factor * 1.01 ? factor : reached;
    this.camera = {
      zoom: zoom * gain,
      centre: centre.map((at, axis) => about[axis] + (at - about[axis]) / gain) as Point,
    };
  }
}
