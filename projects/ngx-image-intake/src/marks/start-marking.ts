// The entry to the tools for marks and the focal point. The cropper loads it only when it needs them.
import { computed, type Signal, type Type } from '@angular/core';
import { MarkBar } from './mark-bar';
import { MarkController } from './mark-controller';
import { MarkLayer } from './mark-layer';
import type { MarkingHost } from './marking-host';
import { sceneOf } from './paint-marks';

/** What the cropper shows for marks: a layer on its stage, and a bar below it. */
export interface Marking {
  layer: Type<unknown>;
  bar: Type<unknown>;
  /** The inputs of both. */
  inputs: Record<string, unknown>;
  /** Whether a tool other than the crop is chosen. */
  isActive: Signal<boolean>;
}

export function startMarking(host: MarkingHost): Marking {
  const marks = new MarkController(host.cropper.ɵcontroller, host.cropper.tools, sceneOf);
  return {
    layer: MarkLayer,
    bar: MarkBar,
    inputs: { host, marks },
    isActive: computed(() => marks.mode() !== 'crop'),
  };
}
