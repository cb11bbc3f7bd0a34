// The entry to the tools for marks and the focal point. The cropper loads it only when it needs them.
import { computed, type Signal, type ViewContainerRef } from '@angular/core';
import { MarkBar } from './mark-bar';
import { MarkController } from './mark-controller';
import { MarkLayer } from './mark-layer';
import type { MarkingHost } from './marking-host';
import { sceneOf } from './paint-marks';

/** Where the cropper shows marks: a layer on its stage, and a bar below it. */
export interface MarkingPlaces {
  layer: ViewContainerRef;
  bar: ViewContainerRef;
}

export interface Marking {
  /** Whether a tool other than the crop is chosen. */
  isActive: Signal<boolean>;
}

/** It creates the components itself, since `NgComponentOutlet` would be in every app's first load. */
export function startMarking(host: MarkingHost, { layer, bar }: MarkingPlaces): Marking {
  const marks = new MarkController(host.cropper.ɵcontroller, host.cropper.tools, sceneOf);
  for (const part of [layer.createComponent(MarkLayer), bar.createComponent(MarkBar)]) {
    part.setInput('host', host);
    part.setInput('marks', marks);
  }
  return { isActive: computed(() => marks.mode() !== 'crop') };
}
