import { computed } from '@angular/core';
import type { CropController } from './crop-controller';
import type { CropControls } from './crop-controls';

/** Gives the cropper component the commands and signals of its controller. */
export abstract class CropperControls implements CropControls {
  /** Private: the owner of the edit. */
  abstract readonly ɵcontroller: CropController;

  readonly ready = computed(() => this.ɵcontroller.ready());
  readonly canUndo = computed(() => this.ɵcontroller.canUndo());
  readonly canRedo = computed(() => this.ɵcontroller.canRedo());
  readonly tilt = computed(() => this.ɵcontroller.tilt());
  readonly ratio = computed(() => this.ɵcontroller.ratio());

  move(stepsRight: number, stepsDown: number): void {
    this.ɵcontroller.move(stepsRight, stepsDown);
  }

  resize(stepsWider: number, stepsTaller: number): void {
    this.ɵcontroller.resize(stepsWider, stepsTaller);
  }

  zoom(factor: number): void {
    this.ɵcontroller.zoom(factor);
  }

  turn(quarters: number): void {
    this.ɵcontroller.turn(quarters);
  }

  straighten(degrees: number, options?: { live?: boolean }): void {
    this.ɵcontroller.straighten(degrees, options);
  }

  flipX(): void {
    this.ɵcontroller.flipX();
  }

  flipY(): void {
    this.ɵcontroller.flipY();
  }

  setRatio(ratio: number | null): void {
    this.ɵcontroller.setRatio(ratio);
  }

  undo(): void {
    this.ɵcontroller.undo();
  }

  redo(): void {
    this.ɵcontroller.redo();
  }

  reset(): void {
    this.ɵcontroller.reset();
  }
}
