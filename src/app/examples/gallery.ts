import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeImageField } from 'ngx-image-intake';
import { Server } from '../server';

@Component({
  selector: 'app-gallery',
  imports: [IntakeImageField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label for="photos">Photos</label>
    <intake-image-field
      id="photos"
      multiple
      [formControl]="photos"
      [aspectRatios]="[null, 1, 4 / 3, 16 / 9]"
      [output]="{ width: 2048, height: 2048, fit: 'inside' }"
      [transport]="server.transport()"
      (uploaded)="server.refresh()"
    />
  `,
})
export class Gallery {
  readonly photos = new FormControl<File[]>([]);
  readonly server = inject(Server);
}
