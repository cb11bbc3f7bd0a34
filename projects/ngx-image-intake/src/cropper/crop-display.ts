import {
  ɵchain as chain,
  ɵrectOnto as rectOnto,
  ɵmapPoint as mapPoint,
  type OpenImage,
  type Size,
  type ɵCropLayout as CropLayout,
  type ɵCropSession as CropSession,
  type ɵMatrix as Matrix,
  type ɵPoint as Point,
} from 'ngx-image-intake/core';
import { clearCanvas, showBitmap } from '../rendering/show-bitmap';

/** What a follower needs to show the crop: the cropper's pixels, and where they lie against the frame. */
export interface CropView {
  canvas: HTMLCanvasElement;
  /** Changes whenever the canvas has new pixels. */
  version: number;
  /** From the canvas's pixels to the stage. */
  matrix: Matrix;
  frame: CropLayout['frame'];
  /** The focal point on the stage. */
  focus?: Point;
  session: CropSession;
}

const LONGEST_SIDE = 4096;

export interface CropElements {
  canvas: HTMLCanvasElement;
  frame: HTMLElement;
  /** Shows the output's background. It has the frame's place, but lies behind the picture. */
  backing: HTMLElement;
}

/** Puts a session on the screen by writing styles, so that Angular is not involved. */
export class CropDisplay {
  readonly followers = new Set<(view: CropView | null) => void>();
  view: CropView | null = null;
  /** Draws a session's marks, once the code for them has loaded. `fromStage` maps the stage onto the canvas. */
  paintMarks?: (context: CanvasRenderingContext2D, session: CropSession, fromStage: Matrix) => void;
  private version = 0;

  /** The width of the pixels that would look sharp now. */
  widthNeeded({ layout, state: { picture }, stage }: CropSession, { info }: OpenImage): number {
    const scalable = info.format === 'svg';
    const most = Math.min(scalable ? Infinity : 1, LONGEST_SIDE / Math.max(picture.width, picture.height));
    // A hidden cropper has no size yet, and starts with a guess.
    const scale = stage.width ? layout.view[0] * devicePixelRatio : 640 / picture.width;
    return Math.ceil(picture.width * Math.min(scale, most));
  }

  async load(canvas: HTMLCanvasElement, image: OpenImage, width: number, signal: AbortSignal): Promise<void> {
    const bitmap = await image.toBitmap({ width, signal });
    if (signal.aborted) bitmap.close();
    signal.throwIfAborted();
    showBitmap(canvas, bitmap);
    this.version++;
  }

  draw(elements: CropElements, session: CropSession): void {
    const { layout, state } = session;
    const { canvas } = elements;
    const whole = ({ width, height }: Size): CropLayout['frame'] => ({ x: 0, y: 0, width, height });
    const { frame } = layout;
    const matrix = chain(rectOnto(whole(canvas), whole(state.picture)), layout.picture);
    canvas.style.transform = `matrix(${matrix.join()})`;
    for (const { style } of [elements.frame, elements.backing]) {
      style.transform = `translate(${frame.x}px,${frame.y}px)`;
      style.width = `${frame.width.toFixed(2)}px`;
      style.height = `${frame.height.toFixed(2)}px`;
    }
    const point = state.markup.focus;
    const focus = point && mapPoint(layout.picture, [point.x, point.y]);
    this.tell({ canvas, version: this.version, matrix, frame, focus, session });
  }

  clear(canvas: HTMLCanvasElement): void {
    clearCanvas(canvas);
    this.tell(null);
  }

  private tell(view: CropView | null): void {
    this.view = view;
    this.followers.forEach((follow) => follow(view));
  }
}
