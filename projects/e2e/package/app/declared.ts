/* eslint-disable @angular-eslint/prefer-standalone -- it stands for an app of NgModules */
import { Component, inject } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { ImageCropService } from 'ngx-image-intake';

/** No signals: only zone.js can bring its result to the page. */
@Component({
  selector: 'app-declared',
  standalone: false,
  template: `
    <form [formGroup]="form"><input type="file" formControlName="photo" (change)="crop()" /></form>
    <output>{{ size }}</output>
  `,
})
export class Declared {
  private readonly cropper = inject(ImageCropService);
  readonly form = new FormGroup({ photo: new FormControl<File | null>(null) });
  size = '';

  crop() {
    this.cropper
      .crop(this.form.value.photo as File, { width: 90 })
      .subscribe(({ width, height }) => (this.size = `${width} × ${height}`));
  }
}
