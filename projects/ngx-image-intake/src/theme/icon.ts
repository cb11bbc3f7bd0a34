import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** The field's icons. Parts that load on need keep their own, so that a first load does not pay for them. */
const PATHS = {
  choose: 'M13 4H5a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h14a2 2 0 0 0 2-2v-6M3 17l5-6 5 6 3-3 5 4M19 2v6m-3-3h6',
  takePhoto: 'M3 7h4l2-3h6l2 3h4v13H3zm5.5 6a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0',
  edit: 'M7 2v15h15M2 7h15v15',
  replace: 'M4 8h15m-4-4 4 4-4 4m5 4H5m4-4-4 4 4 4',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  moveEarlier: 'm15 6-6 6 6 6',
  moveLater: 'm9 6 6 6-6 6',
  cancelUpload: 'm7 7 10 10m0-10L7 17',
  uploaded: 'm5 13 4 4L19 7',
  selector: 'svg[intakeIcon]',
  template: '<svg:path [attr.d]="paths[intakeIcon()]" />',
  view: 'M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12m7 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0',
  download: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  more: 'M4 12a1 1 0 1 0 2 0 1 1 0 1 0-2 0m7 0a1 1 0 1 0 2 0 1 1 0 1 0-2 0m7 0a1 1 0 1 0 2 0 1 1 0 1 0-2 0',
  retry: 'M20 13a8 8 0 1 1-2-6l2 2m0-5v5h-5',
  reset: 'M4 13a8 8 0 1 0 2-6L4 9m0-5v5h5',
};

export type IconName = keyof typeof PATHS;

/** Draws a path on a grid of 24, as a stroke. */
@Component({
  selector: 'svg[intakeIcon]',
  template: '<svg:path [attr.d]="path()" />',
  // Not the theme's reset, which would take the path's `d` too.
  styles: `
    path:not(#_#_#_) {
      display: inline;
      fill: inherit;
      stroke: inherit;
      stroke-width: inherit;
      transform: none;
    }
  `,
  host: { viewBox: '0 0 24 24', 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Icon {
  readonly intakeIcon = input.required<IconName | { path: string }>();

  protected readonly path = computed(() => {
    const icon = this.intakeIcon();
    return typeof icon === 'string' ? PATHS[icon] : icon.path;
  });
}
