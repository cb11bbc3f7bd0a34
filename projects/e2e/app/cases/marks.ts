import { provideHttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeImageField,
  injectPictureStore,
  type FinishedPicture,
  type ImageDetails,
  type MarkedEdit,
  type PictureAdapter,
  type Renditions,
} from 'ngx-image-intake';
import { demoTransport, type StoredFile } from '../../../../src/app/transports';
import type { Case } from '../case';

interface Photo {
  url: string;
  original?: string;
  small?: string;
  edit?: MarkedEdit;
  details?: ImageDetails;
}

@Component({
  selector: 'case-marks',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <intake-image-field
      aria-label="Your photo"
      tools="redaction arrow box ellipse pen text focus"
      details="size takenAt placeholder"
      [formControl]="control"
      [adapter]="adapter"
      [renditions]="renditions()"
      [transport]="transport"
      (storedRemoved)="removed.push($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MarksCase {
  readonly control = new FormControl<Photo | null>(null);
  readonly store = injectPictureStore({ control: this.control, draft: 'marks' });
  readonly transport = demoTransport('multipart');
  readonly renditions = signal<Renditions>({ original: 'original', small: { width: 100, height: 100 } });
  readonly removed: unknown[] = [];
  readonly finished: FinishedPicture[] = [];
  readonly adapter: PictureAdapter<Photo> = {
    read: ({ url, original, small, edit, details }) => ({
      source: url,
      thumbnail: small,
      original,
      edit,
      details,
    }),
    create: (picture, previous) => {
      this.finished.push(picture);
      const urlOf = (name: string) => (picture.renditions[name]?.response as StoredFile | undefined)?.url;
      const { response, edit, details } = picture;
      const original = urlOf('original') ?? previous?.original;
      return { url: (response as StoredFile).url, original, small: urlOf('small'), edit, details };
    },
  };
}

export const marksCases: Record<string, Case> = {
  marks: { component: MarksCase, providers: [provideHttpClient()] },
};
