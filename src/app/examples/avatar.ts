import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeImageField } from 'ngx-image-intake';
import { smartCrop } from 'ngx-image-intake/smartcrop';
import { Server } from '../server';

@Component({
  selector: 'app-avatar',
  imports: [IntakeImageField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <label for="avatar">Profile picture</label>
    <intake-image-field
      id="avatar"
      shape="circle"
      capture="user"
      [formControl]="avatar"
      [rules]="{ minWidth: 256 }"
      [output]="{ width: 512 }"
      [suggestCrop]="smartCrop"
      [transport]="server.transport()"
      (uploaded)="server.refresh()"
    />
  `,
})
export class Avatar {
  readonly avatar = new FormControl<File | null>(null);
  readonly smartCrop = smartCrop;
  readonly server = inject(Server);
}
