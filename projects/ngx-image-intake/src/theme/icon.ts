import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** Draws a path on a grid of 24, as a stroke. */
@Component({
  selector: 'svg[intakeIcon]',
  template: '<svg:path [attr.d]="intakeIcon().path" />',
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
  readonly intakeIcon = input.required<{ path: string }>();
}
