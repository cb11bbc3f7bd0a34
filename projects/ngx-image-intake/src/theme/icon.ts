import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** Paths on a grid of 24, drawn as strokes. Each is named for the text that goes with it. */
const PATHS = {
  rotateLeft: 'M4 12h9v9H4zM20 15v-3a6 6 0 0 0-6-6h-4m3-3-3 3 3 3',
  rotateRight: 'M20 12h-9v9h9zM4 15v-3a6 6 0 0 1 6-6h4m-3-3 3 3-3 3',
  flipX: 'M12 3v18M8 7v10H2zm8 0v10h6z',
  flipY: 'M3 12h18M7 8h10V2zm0 8h10v6z',
  zoomIn: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5M8 11h6m-3-3v6',
  zoomOut: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5M8 11h6',
  undo: 'M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5',
  redo: 'm16 5 4 4-4 4m4-4H9a5 5 0 0 0 0 10h5',
  reset: 'M4 13a8 8 0 1 0 2-6L4 9m0-5v5h5',
  adjust: 'M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3m12-6 3 3-3 3',
  moveLeft: 'M19 12H5m6-6-6 6 6 6',
  moveRight: 'M5 12h14m-6-6 6 6-6 6',
  moveUp: 'M12 19V5m-6 6 6-6 6 6',
  moveDown: 'M12 5v14m-6-6 6 6 6-6',
  narrower: 'M2 12h7M6 8l4 4-4 4m16-4h-7m3-4-4 4 4 4',
  wider: 'M3 12h18M7 8l-4 4 4 4m10-8 4 4-4 4',
  shorter: 'M12 2v7M8 6l4 4 4-4m-4 16v-7m-4 3 4-4 4 4',
  taller: 'M12 3v18M8 7l4-4 4 4M8 17l4 4 4-4',
  choose: 'M13 4H5a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h14a2 2 0 0 0 2-2v-6M3 17l5-6 5 6 3-3 5 4M19 2v6m-3-3h6',
  takePhoto: 'M3 7h4l2-3h6l2 3h4v13H3zm5.5 6a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0',
  edit: 'M7 2v15h15M2 7h15v15',
  replace: 'M4 8h15m-4-4 4 4-4 4m5 4H5m4-4-4 4 4 4',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  moveEarlier: 'm15 6-6 6 6 6',
  moveLater: 'm9 6 6 6-6 6',
  cancelUpload: 'm7 7 10 10m0-10L7 17',
  uploaded: 'm5 13 4 4L19 7',
};

export type IconName = keyof typeof PATHS;

@Component({
  selector: 'svg[intakeIcon]',
  template: '<svg:path [attr.d]="paths[intakeIcon()]" />',
  host: { viewBox: '0 0 24 24', 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly intakeIcon = input.required<IconName>();
  protected readonly paths = PATHS;
}
