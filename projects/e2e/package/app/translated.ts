import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { IntakeImageField, provideImageIntake } from 'ngx-image-intake';
import { cameraSource } from 'ngx-image-intake/camera';
import { de } from 'ngx-image-intake/locales';
import { IntakeMatInput } from 'ngx-image-intake/material';

/** A German field with a camera, in Material's form field. */
@Component({
  selector: 'app-translated',
  imports: [IntakeImageField, IntakeMatInput, MatFormFieldModule, ReactiveFormsModule],
  providers: [provideImageIntake({ texts: de })],
  template: `
    <mat-form-field style="width: 100%">
      <mat-label>Fotos</mat-label>
      <intake-image-field intakeMatInput multiple [formControl]="photos" [sources]="sources" />
      <mat-hint>Von allen Seiten</mat-hint>
      <mat-error>Ein Foto fehlt.</mat-error>
    </mat-form-field>
    <button type="button" (click)="photos.markAsTouched()">Senden</button>
  `,
})
export class Translated {
  readonly photos = new FormControl<File[]>([], Validators.required);
  readonly sources = [cameraSource()];
}
