import type { Size, ɵPoint as Point } from 'ngx-image-intake/core';

/** How a picture lies on a stage. */
export interface Magnification {
  /** 1 shows all of it. */
  zoom: number;
  /** From the stage's centre to the picture's, in the stage's pixels. */
  offset: Point;
}

export interface Scene {
  picture: Size;
  stage: Size;
}

export const WHOLE: Magnification = { zoom: 1, offset: [0, 0] };

/** Stage pixels for each of the picture's, when all of it is shown. A small picture is not enlarged. */
export function fitScale({ picture, stage }: Scene): number {
  return Math.min(1, stage.width / picture.width, stage.height / picture.height) || 1;
}

/** Far enough to double the picture's own pixels, and at least four times. */
export function mostZoom(scene: Scene): number {
  return Math.max(4, 2 / fitScale(scene));
}

/** Moves the picture, but no edge of it further in than the stage's. */
export function panned(scene: Scene, { zoom, offset }: Magnification, by: Point): Magnification {
  const limited = (axis: number, length: keyof Size): number => {
    const play = Math.max(0, scene.picture[length] * fitScale(scene) * zoom - scene.stage[length]) / 2;
    return Math.min(Math.max(offset[axis] + by[axis], -play), play) + 0;
  };
  return { zoom, offset: [limited(0, 'width'), limited(1, 'height')] };
}

/** Zooms about a point, measured from the stage's centre. */
export function zoomed(
  scene: Scene,
  from: Magnification,
  factor: number,
  about: Point = [0, 0],
): Magnification {
  const wish = Math.min(from.zoom * factor, mostZoom(scene));
  // Steps in and out again do not multiply to exactly 1.
  const zoom = wish < 1.001 ? 1 : wish;
  const offset = from.offset.map(
    (at, axis) => about[axis] + ((at - about[axis]) * zoom) / from.zoom,
  ) as Point;
  return panned(scene, { zoom, offset }, [0, 0]);
}
