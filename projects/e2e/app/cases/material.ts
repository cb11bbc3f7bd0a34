import { Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatStepperModule } from '@angular/material/stepper';
import { ImageIntakeModule } from 'ngx-image-intake';
import { defineTransport } from 'ngx-image-intake/upload';
import type { Case } from '../case';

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

export const materialCases: Record<string, Case> = {
  'material-dialog': { component: InDialog },
  'material-stepper': { component: InStepper },
};
