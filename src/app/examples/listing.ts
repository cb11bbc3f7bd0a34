import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { IntakeImageField, injectPictureStore, type ImageFieldValue } from 'ngx-image-intake';
import { Server } from '../server';

@Component({
  selector: 'app-listing',
  imports: [IntakeImageField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './forms.css',
  template: `
    <form [formGroup]="form" (ngSubmit)="publish()">
      <ol>
        @for (name of steps; track name) {
          <li [attr.aria-current]="$index === step() ? 'step' : null">{{ name }}</li>
        }
      </ol>
      @if (step() === 0) {
        <intake-image-field
          aria-label="Listing photos"
          multiple
          formControlName="photos"
          [store]="store"
          [aspectRatio]="4 / 3"
          [output]="{ width: 1600, fit: 'inside' }"
          [transport]="server.transport()"
          [storedUrl]="server.urlOf"
        />
      } @else if (step() === 1) {
        <label>Title <input formControlName="title" /></label>
      } @else {
        <p>{{ form.value.title || 'No title' }}, with {{ store.pictures().length }} photos.</p>
      }
      <footer>
        @if (step() > 0) {
          <button type="button" (click)="step.set(step() - 1)">Back</button>
        }
        @if (step() < 2) {
          <button type="button" class="main" (click)="step.set(step() + 1)">Next</button>
        } @else {
          <button class="main" [disabled]="form.invalid">Publish</button>
        }
        @if (store.busy()) {
          <progress aria-label="All photos" [value]="store.progress()"></progress>
        } @else if (store.unfinished()) {
          <button type="button" (click)="store.retry()">Send the photos again</button>
        }
        <span role="status">{{ message() }}</span>
      </footer>
    </form>
  `,
})
export class Listing {
  readonly store = injectPictureStore({ draft: 'listing' });
  readonly form = new FormGroup({
    photos: new FormControl<ImageFieldValue[]>([], { nonNullable: true, validators: Validators.required }),
    title: new FormControl('', { nonNullable: true }),
  });
  readonly steps = ['Photos', 'Details', 'Review'];
  readonly step = signal(0);
  readonly message = signal('');
  readonly server = inject(Server);
  private readonly http = inject(HttpClient);

  publish(): void {
    if (this.form.invalid || this.step() < 2) return;
    this.http.put('/api/products/listing', this.form.value).subscribe({
      next: () => {
        this.message.set('Published.');
        this.form.reset(); // This also deletes the draft.
        this.step.set(0);
        this.server.refresh();
      },
      error: () => this.message.set('The server did not take it.'),
    });
  }
}
