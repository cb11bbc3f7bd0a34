import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form, validate } from '@angular/forms/signals';
import {
  FileChooserService,
  FileReaderService,
  ImageIntakeModule,
  ImageValidators,
  IntakeFileInput,
  type FileRefusal,
  type ImageRules,
  type PasteScope,
  type ReadFile,
} from 'ngx-image-intake';
import { imageRules } from 'ngx-image-intake/signal-forms';
import type { Case } from '../case';
import { CameraCase } from './camera';
import { NeighboursCase } from './neighbours';

/** Writes down what the outputs gave, as the tests read it. */
class Recorder {
  readonly rules = signal<ImageRules | null>(null);
  readonly names = signal<string[]>([]);
  readonly refusals = signal<string[]>([]);

  add(files: { name: string }[]) {
    this.names.update((names) => [...names, ...files.map(({ name }) => name)]);
  }

  refuse(refused: FileRefusal[]) {
    const lines = refused.map(({ file, error }) => `${file?.name ?? '-'} ${error.code}`);
    this.refusals.update((refusals) => [...refusals, ...lines]);
  }
}

@Component({
  selector: 'case-drop-zone',
  imports: [ImageIntakeModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: '#zone { width: 400px; padding: 40px } p { height: 40px }',
  template: `
    <div
      id="zone"
      tabindex="0"
      intakeDropZone
      #zone="intakeDropZone"
      clickToChoose
      [rules]="rules()"
      [dropDisabled]="disabled()"
      [pasteScope]="pasteScope()"
      [preventMissedDrop]="guard()"
      (filesDropped)="add($event)"
      (filesRefused)="refuse($event)"
    >
      <p id="first">First</p>
      <p id="second">Second</p>
      <button id="plain" type="button">Browse</button>
      <button id="own" type="button" (click)="zone.choose()">Choose</button>
      <button id="relay" type="button" (click)="other.click()">Relay</button>
    </div>
    <input #other type="file" hidden />
    <label>
      <input type="file" hidden />
      <span id="labelled" intakeDropZone clickToChoose (filesDropped)="add($event)">In a label</span>
    </label>
    <button id="service" type="button" (click)="choose()">From code</button>
    <button id="folder" type="button" (click)="zone.choose({ folder: true })">Folder</button>
    <p id="outside">Outside</p>
    <output>{{ names().length }}</output>
    {{ check() }}
  `,
})
class DropZoneCase extends Recorder {
  readonly disabled = signal(false);
  readonly guard = signal(false);
  readonly pasteScope = signal<PasteScope | null>(null);
  readonly chooser = inject(FileChooserService);
  completed = 0;
  checks = 0;

  check() {
    this.checks++;
  }

  choose() {
    this.chooser.choose({ rules: this.rules(), capture: 'environment' }).subscribe({
      next: ({ files }) => this.add(files),
      complete: () => this.completed++,
    });
  }
}

@Component({
  selector: 'case-file-input',
  imports: [ImageIntakeModule, ReactiveFormsModule, FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form" (cancel)="heard.push('cancel')" (change)="heard.push('change')">
      <p><label for="photo">Drop a photo on this label</label></p>
      <input
        id="photo"
        type="file"
        formControlName="photo"
        [rules]="rules()"
        (filesRefused)="refuse($event)"
      />
      <input id="checked" type="file" formControlName="checked" />
      <input id="lazy" type="file" formControlName="lazy" />
      <input
        id="notes"
        type="file"
        multiple
        formControlName="notes"
        readAs="text"
        (fileRead)="add([$event])"
        (filesRead)="heard.push('all ' + $event.length)"
        (filesRefused)="refuse($event)"
      />
      <button type="reset">Reset</button>
    </form>
    <input id="model" type="file" multiple [(ngModel)]="model" />
    <p id="name">{{ form.value.photo?.name }}</p>
    <p id="error">{{ form.controls.checked.errors?.['minWidth']?.message }}</p>
    <p id="status">{{ form.status }}</p>
    <p id="count">{{ model().length }}</p>
  `,
})
class FileInputCase extends Recorder {
  readonly form = new FormGroup({
    photo: new FormControl<File | null>(null),
    checked: new FormControl<File | null>(null, {
      asyncValidators: ImageValidators.rules({ minWidth: 400 }),
    }),
    lazy: new FormControl<File | null>(null, { updateOn: 'blur' }),
    notes: new FormControl<ReadFile[]>([]),
  });
  readonly model = signal<File[]>([]);
  readonly heard: string[] = [];
  readonly reader = inject(FileReaderService);
}

@Component({
  selector: 'case-signal-input',
  imports: [IntakeFileInput, FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input id="photo" type="file" [formField]="form.photo" />
    <input id="album" type="file" multiple [formField]="form.album" />
    <input id="note" type="file" readAs="text" #note="intakeFileInput" [formField]="form.note" />
    @for (error of form().errorSummary(); track $index) {
      <p>{{ error.kind }}: {{ error.message }}</p>
    }
    <output>{{ form().valid() }}</output>
  `,
})
class SignalInputCase {
  readonly note = viewChild<IntakeFileInput>('note');
  readonly model = signal({
    photo: null as File | string | null,
    album: [] as File[],
    note: null as ReadFile | null,
  });
  readonly form = form(this.model, (path) => {
    imageRules(path.photo, { minWidth: 400 });
    imageRules(path.album, { maxFiles: 2 });
    validate(path.note, () => (this.note()?.reading() ? { kind: 'reading' } : null));
  });
}

/** A zone.js app of the old kind: its subscribers only assign fields. */
@Component({
  selector: 'case-plain-fields',
  imports: [ImageIntakeModule],
  template: `
    <p id="zone" intakeDropZone [rules]="{ accept: '.txt' }" (filesDropped)="read($event[0])">Drop</p>
    <output>{{ loaded }} {{ text }}</output>
  `,
})
class PlainFieldsCase {
  private readonly reader = inject(FileReaderService);
  text = '';
  loaded = 0;

  read(file: File) {
    this.reader
      .readAsText(file, { onProgress: ({ loaded }) => (this.loaded = loaded) })
      .subscribe((text) => (this.text = text));
  }
}

export const pickingCases: Record<string, Case> = {
  'drop-zone': { component: DropZoneCase },
  'file-input': { component: FileInputCase },
  'signal-input': { component: SignalInputCase },
  'plain-fields': { component: PlainFieldsCase },
  neighbours: { component: NeighboursCase },
  camera: { component: CameraCase },
};
