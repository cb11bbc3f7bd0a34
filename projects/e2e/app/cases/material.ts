import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { FormField, disabled, form, required } from '@angular/forms/signals';
import { MatButtonModule } from '@angular/material/button';
import type { ErrorStateMatcher } from '@angular/material/core';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatFormFieldModule, type MatFormFieldAppearance } from '@angular/material/form-field';
import { MatStepperModule } from '@angular/material/stepper';
import { ImageIntakeModule } from 'ngx-image-intake';
import { IntakeMatInput } from 'ngx-image-intake/material';
import { defineTransport } from 'ngx-image-intake/upload';
import type { Case } from '../case';
import { hostCases, photoAdapter } from './hosts';
import { GalleryCase, GalleryStates } from './gallery';
import { TileStates } from './tile-states';

@Component({
  imports: [ImageIntakeModule, MatButtonModule, MatDialogModule, ReactiveFormsModule],
  template: `
    <h2 mat-dialog-title>Your photo</h2>
    <mat-dialog-content>
      <intake-image-field aria-label="Photo" [formControl]="photo" [aspectRatio]="1" />
    </mat-dialog-content>
    <mat-dialog-actions>
      <button matButton [mat-dialog-close]="photo.value" [disabled]="photo.invalid">Save</button>
    </mat-dialog-actions>
  `,
})
class PhotoDialog {
  photo = new FormControl<File | null>(null, Validators.required);
}

@Component({
  imports: [MatButtonModule],
  template: `<button matButton (click)="open()">Change photo</button>`,
})
class InDialog {
  dialog = inject(MatDialog);
  saved = signal<File | null>(null);

  open() {
    this.dialog
      .open(PhotoDialog)
      .afterClosed()
      .subscribe((file) => this.saved.set(file));
  }
}

@Component({
  imports: [ImageIntakeModule, MatButtonModule, MatStepperModule, ReactiveFormsModule],
  template: `
    <mat-stepper #stepper linear>
      <mat-step label="Photo" [stepControl]="photo">
        <intake-image-field aria-label="Photo" [formControl]="photo" [transport]="transport" />
        <button matButton matStepperNext>Next</button>
      </mat-step>
      <mat-step label="Check">
        <intake-image-preview style="width: 150px" [source]="photo.value" />
        <intake-image-cropper [source]="photo.value" [aspectRatio]="1" />
        <button matButton (click)="stepper.reset()">Start again</button>
      </mat-step>
    </mat-stepper>
  `,
})
class InStepper {
  photo = new FormControl<File | null>(null, Validators.required);
  finishUpload?: (response: unknown) => void;
  transport = defineTransport({ send: () => new Promise((resolve) => (this.finishUpload = resolve)) });
}

/** A form field for each kind of form. */
@Component({
  imports: [
    FormField,
    FormsModule,
    ImageIntakeModule,
    IntakeMatInput,
    MatFormFieldModule,
    ReactiveFormsModule,
  ],
  styles: 'mat-form-field { display: flex; max-width: 520px; margin-block: 16px }',
  template: `
    <form [formGroup]="group">
      <mat-form-field id="reactive" [appearance]="appearance()">
        <mat-label>{{ label() }}</mat-label>
        <intake-image-field
          intakeMatInput
          multiple
          captions="optional"
          aria-describedby="own"
          formControlName="photos"
          [adapter]="adapter"
          [transport]="transport"
          [errorStateMatcher]="matcher()"
        />
        <mat-hint>Every side</mat-hint>
        <mat-error>Not yet</mat-error>
      </mat-form-field>
      <p id="own">Public.</p>
      <button>Send</button>
    </form>
    <mat-form-field id="template" [appearance]="appearance()">
      <mat-label>Photos</mat-label>
      <intake-image-field
        intakeMatInput
        required
        [disabled]="off()"
        [transport]="transport"
        [(ngModel)]="model"
      />
      <mat-hint>Every side</mat-hint>
      <mat-error>Not yet</mat-error>
    </mat-form-field>
    <mat-form-field id="signal" [appearance]="appearance()">
      <mat-label>Photos</mat-label>
      @if (true) {
        <intake-image-field
          intakeMatInput
          shape="circle"
          [transport]="transport"
          [formField]="profile.photo"
        />
      }
      <mat-hint>Every side</mat-hint>
      <mat-error>Not yet</mat-error>
    </mat-form-field>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class InFormField {
  appearance = signal<MatFormFieldAppearance>('outline');
  label = signal('Photos');
  matcher = signal<ErrorStateMatcher | null>(null);
  off = signal(false);
  group = new FormGroup({ photos: new FormControl<unknown[]>([], Validators.required) });
  model = signal<File | null>(null);
  profile = form(signal({ photo: null as File | null }), (path) => {
    required(path.photo);
    disabled(path.photo, () => this.off());
  });
  adapter = photoAdapter;
  uploads: unknown[] = [];
  transport = defineTransport({
    send: () => new Promise<{ url: string }>((resolve, reject) => this.uploads.push({ resolve, reject })),
  });
}

export const materialCases: Record<string, Case> = {
  ...hostCases,
  gallery: { component: GalleryCase },
  'gallery-states': { component: GalleryStates },
  'tile-states': { component: TileStates },
  'material-form-field': { component: InFormField },
  'material-dialog': { component: InDialog },
  'material-stepper': { component: InStepper },
};
