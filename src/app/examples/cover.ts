import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeImageField } from 'ngx-image-intake';
import { Server } from '../server';

@Component({
  selector: 'app-cover',
  imports: [IntakeImageField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label for="cover">Cover picture</label>
    <intake-image-field
      id="cover"
      editOnPick
      style="--intake-field-size: 15rem"
      [formControl]="cover"
      [aspectRatio]="16 / 9"
      [rules]="{ minWidth: 800 }"
      [output]="{ width: 1600, type: 'image/jpeg', maxBytes: 400000 }"
      [transport]="server.transport()"
      (uploaded)="server.refresh()"
    />
  `,
})
export class Cover {
  readonly cover = new FormControl<File | string | null>('lake.svg');
  readonly server = inject(Server);
}
