import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, Injector, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  IntakeImageField,
  IntakeTileActions,
  injectPictureStore,
  type PictureAdapter,
  type PictureStore,
} from 'ngx-image-intake';
import { Claims, type ClaimItem, type Evidence } from '../claims';
import { Server } from '../server';

type Row = FormGroup<{
  id: FormControl<string>;
  what: FormControl<string>;
  photos: FormControl<(Evidence | File)[]>;
}>;

@Component({
  selector: 'app-claim',
  imports: [DatePipe, IntakeImageField, IntakeTileActions, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './forms.css',
  template: `
    @if (isLoaded()) {
      @for (row of rows.controls; track row) {
        <fieldset [formGroup]="row">
          <legend>Item {{ $index + 1 }}</legend>
          <label>What was damaged? <input formControlName="what" /></label>
          <intake-image-field formControlName="photos" [attr.aria-label]="'Photos of item ' + ($index + 1)">
            <ng-template intakeTileActions let-picture>
              @if (picture.details?.takenAt; as takenAt) {
                <!-- Without its offset, so that it shows the time at the scene. -->
                <time [attr.datetime]="takenAt">{{ takenAt.slice(0, 19) | date: 'd MMM y, HH:mm' }}</time>
              }
            </ng-template>
          </intake-image-field>
          <button type="button" class="link" (click)="removeRow($index)">Remove item {{ $index + 1 }}</button>
        </fieldset>
      }
      <footer>
        <button type="button" (click)="addRow()">Add an item</button>
        <span role="status">{{
          claims.isSaving() ? 'Saving…' : rows.valid ? 'All is saved.' : 'Some photos are not sent yet.'
        }}</span>
      </footer>
    }
  `,
})
export class Claim {
  readonly claims = inject(Claims);
  readonly rows = new FormArray<Row>([]);
  readonly isLoaded = signal(false);
  private readonly stores = new Map<string, PictureStore<Evidence>>();
  private readonly server = inject(Server);
  private readonly injector = inject(Injector);
  private readonly adapter: PictureAdapter<Evidence> = {
    read: ({ url, originalUrl, ...others }) => ({ ...others, source: url, original: originalUrl }),
    create: ({ file, response, renditions: { original }, edit, details }, previous) => ({
      name: file.name,
      ...previous,
      url: this.server.urlOf(response),
      originalUrl: original ? this.server.urlOf(original.response) : previous?.originalUrl,
      edit,
      details,
    }),
    withCaption: (photo, caption) => ({ ...photo, caption }),
  };

  constructor() {
    this.claims.saved.pipe(takeUntilDestroyed()).subscribe((items) => {
      for (const { id, photos } of items) this.stores.get(id)?.markSaved(photos);
      this.server.refresh();
    });
    void this.claims.load().then((items) => {
      for (const item of items) this.addRow(item);
      if (!items.length) this.addRow({ id: 'first', what: '', photos: [] });
      this.rows.valueChanges.subscribe(() => this.claims.save(this.rows.getRawValue()));
      this.isLoaded.set(true);
    });
  }

  addRow({ id, what, photos }: ClaimItem = { id: crypto.randomUUID(), what: '', photos: [] }): void {
    const row: Row = new FormGroup({
      id: new FormControl(id, { nonNullable: true }),
      what: new FormControl(what, { nonNullable: true }),
      photos: new FormControl<(Evidence | File)[]>(photos, { nonNullable: true }),
    });
    // The row's field finds this store by its control.
    const store = injectPictureStore({
      injector: this.injector,
      control: row.controls.photos,
      draft: `claim-${id}`,
      multiple: true,
      captions: 'optional',
      // With a redaction tool, the editor opens before a photo is sent.
      tools: ['redaction', 'arrow', 'ellipse', 'text'],
      details: ['takenAt'],
      renditions: { original: 'original' },
      output: { width: 2048, height: 2048, fit: 'inside' },
      transport: this.server.transport,
      adapter: this.adapter,
    });
    store.storedRemoved.subscribe((removed) => this.claims.discard(removed));
    this.stores.set(id, store);
    this.rows.push(row);
  }

  removeRow(index: number): void {
    const { id } = this.rows.at(index).getRawValue();
    this.rows.removeAt(index);
    const store = this.stores.get(id);
    this.stores.delete(id);
    void store?.clear().then(() => store.destroy());
  }
}
