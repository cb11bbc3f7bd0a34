import { ChangeDetectionStrategy, Component, ViewContainerRef, input, viewChild } from '@angular/core';

/** The `<dialog>` of a modal. It covers the screen, and holds the content in a form that submits nothing. */
@Component({
  selector: 'dialog[intakeModal]',
  // Controls belong to the nearest form, so those in here neither submit nor join the app's.
  template: '<form novalidate (submit)="$event.preventDefault()"><ng-container #content /></form>',
  styleUrls: ['../theme/theme.scss', './modal-frame.scss'],
  host: {
    class: 'intake-modal intake-part',
    tabindex: '-1',
    '[class.intake-whole-screen]': 'wholeScreen()',
    '[attr.aria-label]': 'label()()',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ModalFrame {
  // Not required: with zone.js, the frame is checked once before it is filled.
  readonly label = input<() => string>(() => '');
  readonly wholeScreen = input(false);
  readonly content = viewChild.required('content', { read: ViewContainerRef });
}
