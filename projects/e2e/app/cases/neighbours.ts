import { ChangeDetectionStrategy, Component, ViewEncapsulation, output, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeDropZone, IntakeFileInput, provideImageIntake } from 'ngx-image-intake';

@Component({
  selector: 'case-shadowed',
  imports: [IntakeDropZone, IntakeFileInput, ReactiveFormsModule],
  encapsulation: ViewEncapsulation.ShadowDom,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <p id="b" tabindex="0" intakeDropZone pasteScope="focus" (filesDropped)="took.emit('b')">B</p>
    <p><label id="shadow-label" for="inner">A label in a shadow root</label></p>
    <input id="inner" type="file" hidden [formControl]="control" (change)="took.emit('shadow-label')" />
  `,
})
export class Shadowed {
  readonly took = output<string>();
  readonly control = new FormControl<File | null>(null);
}

/** Zones, inputs and modals inside one page-wide zone. `took` lists the target of each drop and paste. */
@Component({
  selector: 'case-neighbours',
  imports: [IntakeDropZone, IntakeFileInput, ReactiveFormsModule, Shadowed],
  providers: [provideImageIntake({ limits: { maxFiles: 2 } })],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <main
      intakeDropZone
      #all="intakeDropZone"
      pasteScope="page"
      (filesDropped)="took.push('page')"
      (filesRefused)="took.push($event[0].error.code)"
    >
      <p id="blank">The page</p>
      <p id="a" tabindex="0" intakeDropZone pasteScope="focus" (filesDropped)="took.push('a')">A</p>
      <button id="between" type="button" (click)="all.choose()">Choose</button>
      <case-shadowed (took)="took.push($event)" />
      <input id="text" />
      <p><label id="label" for="photo">A label</label></p>
      <input
        id="photo"
        type="file"
        multiple
        [formControl]="photos"
        (change)="took.push('label')"
        (filesRefused)="took.push($event[0].error.code)"
      />
      <input id="own" type="file" multiple [formControl]="own" (change)="patch($event)" />
      <input id="ignored" type="file" intakeIgnore [formControl]="ignored" />
      <dialog>
        <button id="in-dialog" type="button">In a dialog</button>
        <button
          type="button"
          id="c"
          intakeDropZone
          #c="intakeDropZone"
          pasteScope="focus"
          (click)="c.choose()"
          (filesDropped)="took.push('c')"
        >
          C
        </button>
      </dialog>
      @if (ariaModal()) {
        <div role="dialog" aria-modal="true">
          <button id="in-aria-modal" type="button">In a modal</button>
        </div>
      }
    </main>
  `,
})
export class NeighboursCase {
  readonly took: string[] = [];
  readonly ariaModal = signal(false);
  readonly photos = new FormControl<File[]>([]);
  readonly own = new FormControl<unknown>(null);
  readonly ignored = new FormControl<unknown>(null);
  valueFor = (files: FileList): unknown => files;
  kept?: FileList;

  patch(event: Event) {
    const input = event.target as HTMLInputElement;
    this.own.patchValue(this.valueFor(input.files!));
    this.kept = input.files!;
  }
}
