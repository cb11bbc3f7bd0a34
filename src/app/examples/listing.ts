import { HttpClient } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { IntakeImageField, injectPictureStore, type ImageFieldValue } from 'ngx-image-intake';
import { finalize } from 'rxjs';
import { Server } from '../server';

const TITLE = 'listing-title';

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
          <button class="main" [disabled]="form.invalid || publishing()">Publish</button>
        }
        @if (store.busy()) {
          <progress aria-label="All photos" [value]="store.progress()"></progress>
        } @else if (store.unfinished()) {
          <button type="button" (click)="store.retry()">Send the photos again</button>
        }
        <span role="status">{{ status() }}</span>
      </footer>
    </form>
  `,
})
export class Listing {
  readonly store = injectPictureStore({ draft: 'listing' });
  readonly form = new FormGroup({
    photos: new FormControl<ImageFieldValue[]>([], { nonNullable: true, validators: Validators.required }),
    title: new FormControl(sessionStorage.getItem(TITLE) ?? '', { nonNullable: true }),
  });
  readonly steps = ['Photos', 'Details', 'Review'];
  readonly step = signal(0);
  readonly message = signal('');
  readonly publishing = signal(false);
  readonly server = inject(Server);
  private readonly http = inject(HttpClient);

  constructor() {
    // The store's draft keeps the photos. The rest of the form is for the app to keep.
    this.form.controls.title.valueChanges.subscribe((title) => sessionStorage.setItem(TITLE, title));
  }

  /** On the last step, it says why Publish is disabled. */
  status(): string {
    if (this.step() < 2 || this.form.valid) return this.message();
    return this.store.summary() || 'Go back and add a photo first.';
  }

  publish(): void {
    if (this.form.invalid || this.step() < 2 || this.publishing()) return;
    this.publishing.set(true);
    const request = this.http.put('/api/products/listing', this.form.value);
    request.pipe(finalize(() => this.publishing.set(false))).subscribe({
      next: () => {
        this.form.reset({ title: '' }); // This also deletes the draft.
        this.message.set('Published.');
        this.step.set(0);
        this.server.refresh();
      },
      error: () => this.message.set('The server did not take it.'),
    });
  }
}
