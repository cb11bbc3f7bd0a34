// The view of the picture while marks are placed. Nothing here changes the edit.
import {
  ɵclamp as clamp,
  type ɵCropSession as CropSession,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';

const MOST_ZOOM = 16;
/** How near to the stage's edge a point may come before the view follows it. */
const EDGE = 24;

export function middleOf({ stage }: CropSession): Point {
  return [stage.width / 2, stage.height / 2];
}

/** Zooms about a point of the stage, which stays where it is. */
export function zoomLens(session: CropSession, factor: number, about: Point): void {
  const { zoom, centre } = session.layout.camera;
  const gain = clamp(zoom * factor, 1, Math.max(zoom, MOST_ZOOM)) / zoom;
  const fixed = session.pointAt(about);
  session.lens = {
    zoom: zoom * gain,
    centre: centre.map((at, axis) => fixed[axis] + (at - fixed[axis]) / gain) as Point,
  };
}

/** Moves the picture by a distance on the stage. */
export function panLens(session: CropSession, [dx, dy]: Point): void {
  const { camera, view } = session.layout;
  session.lens = { ...camera, centre: [camera.centre[0] - dx / view[0], camera.centre[1] - dy / view[0]] };
}

/** Pans no further than brings a point of the stage into view. */
export function bringIntoView(session: CropSession, [x, y]: Point): void {
  const { width, height } = session.stage;
  const distance: Point = [clamp(x, EDGE, width - EDGE) - x, clamp(y, EDGE, height - EDGE) - y];
  if (distance.some(Boolean)) panLens(session, distance);
}
