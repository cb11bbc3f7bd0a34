import { widthToHold } from './constraints';
import type { CropState } from './crop-state';
import { boundsOf, editMatrix } from './edit-matrix';
import type { Rect, Size } from './image-edit';
import {
  centreOf,
  chain,
  clamp,
  mapRect,
  rectAround,
  scaling,
  translation,
  type Matrix,
  type Point,
} from './matrix';

/** What part of the bounding box the stage shows. It is no part of an edit. */
export interface Camera {
  /** 1 shows the whole picture. */
  zoom: number;
  centre: Point;
}

/** Where things are on the stage, in CSS pixels. */
export interface CropLayout {
  camera: Camera;
  /** From the bounding box to the stage. */
  view: Matrix;
  /** From the upright picture to the stage. */
  picture: Matrix;
  frame: Rect;
}

/** Room for the handles and the focus ring. */
const PADDING = 20;

/** Room around the picture for a frame that may go beyond it. */
const OVERFLOW_ROOM = 1.15;

/** What the stage shows when it is zoomed out. It does not depend on the frame, and so stays still in a drag. */
function sceneOf(state: CropState): Rect {
  const bounds = boundsOf(state.picture, state.rotate);
  if (!state.overflow) return bounds;
  const ratio = state.ratio ?? bounds.width / bounds.height;
  const width = widthToHold(state, ratio) * OVERFLOW_ROOM;
  return rectAround(centreOf(bounds), width, width / ratio);
}

/** The centre nearest to a camera's at which the zoomed picture still covers the place of the whole one. */
export function centreOnPicture(state: CropState, { zoom, centre }: Camera): Point {
  const scene = sceneOf(state);
  const middle = centreOf(scene);
  return [scene.width, scene.height].map((whole, axis) => {
    const play = Math.max(0, whole - whole / zoom) / 2;
    return clamp(centre[axis], middle[axis] - play, middle[axis] + play);
  }) as Point;
}

/** What becomes of the frame: the stage `shows` all of it, or it `fills` the stage, or the camera `ignores` it. */
export type Framing = 'shows' | 'fills' | 'ignores';

/** Lays the stage out as near to a camera as the framing allows. */
export function layOut(state: CropState, stage: Size, wish: Camera, framing: Framing): CropLayout {
  const { crop } = state;
  const scene = sceneOf(state);
  const room = [stage.width, stage.height].map((side) => Math.max(side - 2 * PADDING, side / 2, 1));
  const toFit = ({ width, height }: Size): number => Math.min(room[0] / width, room[1] / height);
  const most = framing === 'ignores' ? Infinity : toFit(crop);
  const scale = framing === 'fills' ? most : clamp(toFit(scene) * wish.zoom, toFit(scene), most);

  const zoom = scale / toFit(scene);
  const onPicture = centreOnPicture(state, { ...wish, zoom });
  const look = (axis: number, start: number, length: number): number => {
    const half = room[axis] / scale / 2;
    return clamp(onPicture[axis], start + length - half, start + half);
  };
  const onFrame: Point =
    framing === 'fills' ? centreOf(crop) : [look(0, crop.x, crop.width), look(1, crop.y, crop.height)];
  const centre = framing === 'ignores' ? onPicture : onFrame;
  const view = chain(
    translation(-centre[0], -centre[1]),
    scaling(scale),
    translation(stage.width / 2, stage.height / 2),
  );
  return {
    camera: { zoom, centre },
    view,
    picture: chain(editMatrix(state.picture, state), view),
    frame: mapRect(view, crop),
  };
}
