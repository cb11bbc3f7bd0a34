import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { IntakeImageField, objectPosition, type MarkedEdit, type PictureAdapter } from 'ngx-image-intake';
import { Server } from '../server';

interface HeroPicture {
  url: string;
  edit?: MarkedEdit;
  cuts: { name: string; url: string }[];
}

@Component({
  selector: 'app-hero',
  imports: [IntakeImageField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './hero.css',
  template: `
    <intake-image-field
      aria-label="Hero picture"
      tools="focus"
      editOnPick
      [formControl]="hero"
      [adapter]="adapter"
      [output]="{ width: 2000, height: 2000, fit: 'inside' }"
      [renditions]="{
        wide: { width: 1280, height: 720 },
        square: { width: 720, height: 720 },
        tall: { width: 720, height: 900 },
      }"
      [transport]="server.transport()"
      (uploaded)="server.refresh()"
    />
    @if (stored(); as picture) {
      <div class="cuts">
        @for (cut of picture.cuts; track cut.name) {
          <img [src]="cut.url" [alt]="'The ' + cut.name + ' rendition'" />
        }
      </div>
      <img
        class="banner"
        alt="A banner, cut by CSS"
        [src]="picture.url"
        [style.object-position]="position()"
      />
    }
  `,
})
export class Hero {
  readonly server = inject(Server);
  readonly hero = new FormControl<HeroPicture | File | null>(null);
  readonly adapter: PictureAdapter<HeroPicture> = {
    read: ({ url }) => ({ source: url }),
    create: ({ response, renditions, edit }) => ({
      url: this.server.urlOf(response),
      edit,
      cuts: Object.entries(renditions).map(([name, cut]) => ({
        name,
        url: this.server.urlOf(cut?.response),
      })),
    }),
  };
  private readonly value = toSignal(this.hero.valueChanges);
  /** While the picture uploads, the value is its file. */
  readonly stored = computed(() => {
    const value = this.value();
    return value instanceof File ? null : value;
  });
  readonly position = computed(() => objectPosition(this.stored()?.edit));
}
