import { signal } from '@angular/core';
import type { Size, ɵPoint as Point } from 'ngx-image-intake/core';
import { WHOLE, fitScale, mostZoom, panned, zoomed, type Magnification, type Scene } from './magnifier';

/** Owns how the picture lies on the stage, and writes that as styles, so that a gesture needs no change detection. */
export class ViewerStage {
  readonly canZoomIn = signal(false);
  readonly canZoomOut = signal(false);
  size: Size = { width: 0, height: 0 };
  private picture: Size | null = null;
  private magnification = WHOLE;

  constructor(private readonly element: () => HTMLElement) {}

  /** Starts on a picture, or on none. */
  show(picture: Size | null): void {
    this.picture = picture;
    this.magnification = WHOLE;
    this.draw();
  }

  resize(size: Size): void {
    this.size = size;
    this.zoom(1);
  }

  zoom(factor: number, about?: Point): void {
    this.change((scene) => zoomed(scene, this.magnification, factor, about));
  }

  zoomOutFully(): void {
    this.change(() => WHOLE);
  }

  pan(by: Point): void {
    this.change((scene) => panned(scene, this.magnification, by));
  }

  /** Lets the picture follow a swipe. Zero puts it back. */
  slide(distance: number): void {
    this.element().style.translate = distance ? `${distance}px` : '';
  }

  private change(next: (scene: Scene) => Magnification): void {
    if (this.picture) this.magnification = next({ picture: this.picture, stage: this.size });
    this.draw();
  }

  private draw(): void {
    const scene = this.picture && { picture: this.picture, stage: this.size };
    const { zoom, offset } = this.magnification;
    this.canZoomIn.set(!!scene && zoom < mostZoom(scene));
    this.canZoomOut.set(zoom > 1);
    if (!scene) return;
    const { style } = this.element();
    style.width = `${scene.picture.width * fitScale(scene)}px`;
    style.height = `${scene.picture.height * fitScale(scene)}px`;
    style.transform = `translate(${offset[0]}px,${offset[1]}px) scale(${zoom})`;
  }
}
