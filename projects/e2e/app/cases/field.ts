import { CdkDrag, CdkDropList, CdkDropListGroup } from '@angular/cdk/drag-drop';
import { provideHttpClient, withFetch } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, form, required } from '@angular/forms/signals';
import {
  ImageIntakeModule,
  IntakeImageField,
  clearPictureDrafts,
  injectPictureStore,
  provideImageIntake,
  type FileRefusal,
  type ImageRules,
  type IntakeTexts,
  type OutputOptions,
} from 'ngx-image-intake';
import type { UploadTransport } from 'ngx-image-intake/upload';
import { demoTransport, type TransportKind } from '../../../../src/app/transports';
import type { Case } from '../case';

const texts = signal<Partial<IntakeTexts>>({});

@Component({
  selector: 'case-field',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="submits.push(form.valid)">
      <p><input id="before" aria-label="Name" formControlName="name" /></p>
      <label for="photo">Your photo</label>
      @if (present()) {
        <intake-image-field
          id="photo"
          [formControl]="control()"
          [aspectRatio]="aspectRatio()"
          [aspectRatios]="aspectRatios()"
          [rules]="rules()"
          [output]="output()"
          [multiple]="multiple()"
          [shape]="shape()"
          [editOnPick]="editOnPick()"
          [readonly]="readonly()"
          [required]="required()"
          [transport]="transport()"
          [storedUrl]="storedUrl()"
          (filesRefused)="refused.push($event)"
          (uploaded)="uploaded.push($event)"
        />
      }
      <p><button id="submit">Save</button> <button type="reset" id="reset">Clear</button></p>
      <output>{{ control().status }}</output>
    </form>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FieldCase {
  readonly photo = new FormControl<unknown>(null);
  readonly onBlur = new FormControl<unknown>(null, { updateOn: 'blur' });
  readonly control = signal(this.photo);
  readonly form = new FormGroup({ name: new FormControl(''), photo: this.photo });
  readonly present = signal(true);
  readonly aspectRatio = signal<number | null>(null);
  readonly aspectRatios = signal<(number | null)[] | null>(null);
  readonly rules = signal<ImageRules | null>(null);
  readonly output = signal<OutputOptions | null>(null);
  readonly multiple = signal(false);
  readonly shape = signal<'rectangle' | 'circle'>('rectangle');
  readonly editOnPick = signal(false);
  readonly readonly = signal(false);
  readonly required = signal(false);
  readonly transport = signal<UploadTransport | null>(null);
  readonly storedUrl = signal<((response: unknown) => string) | null>(null);
  readonly field = viewChild(IntakeImageField);
  readonly texts = texts;
  readonly demoTransport = demoTransport;
  readonly changes: unknown[] = [];
  readonly submits: boolean[] = [];
  readonly refused: FileRefusal[][] = [];
  readonly uploaded: unknown[] = [];

  constructor() {
    this.photo.valueChanges.subscribe((value) => this.changes.push(value));
  }
}

@Component({
  selector: 'case-field-bindings',
  imports: [FormField, FormsModule, IntakeImageField],
  template: `
    <!-- eslint-disable-next-line @angular-eslint/template/label-has-associated-control -- the rule does not know the field -->
    <label>Album <intake-image-field multiple [(ngModel)]="album" /></label>
    <intake-image-field aria-label="Portrait" [formField]="profile.photo" />
    <output>{{ album().length }} {{ profile.photo().value()?.name }} {{ profile().valid() }}</output>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FieldBindingsCase {
  readonly album = signal<File[]>([]);
  readonly profile = form(signal({ photo: null as File | null }), (path) => {
    required(path.photo);
  });
}

/** Inputs that are new objects on every check, and parts that sit in flex rows. */
@Component({
  selector: 'case-careless',
  imports: [ImageIntakeModule, ReactiveFormsModule],
  template: `
    <div style="display: flex; width: 700px">
      <intake-image-field
        multiple
        aria-label="Your photo"
        aspectRatio="3:2"
        [formControl]="control()"
        [rules]="rules"
      />
      <span>Beside</span>
    </div>
    <div style="display: flex; width: 700px">
      <intake-image-cropper
        [source]="source()"
        [rules]="rules"
        [edit]="edit"
        (cropped)="events.push('cropped')"
      />
      <intake-image-preview
        style="width: 200px"
        [source]="source()"
        [rules]="rules"
        (checked)="events.push('checked')"
      />
    </div>
    <intake-image-field aria-label="Small" shape="circle" style="--intake-field-size: 5rem" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class CarelessCase {
  readonly control = signal(new FormControl<File[]>([]));
  readonly source = signal<File | null>(null);
  readonly message = signal('');
  readonly changes = [];
  readonly events: string[] = [];

  get rules(): ImageRules {
    const message = this.message();
    return { minWidth: 10, custom: [() => (message ? { rule: 'own', limit: 0, actual: 0, message } : null)] };
  }

  get edit() {
    return { rotate: this.events.length < 100 ? 90 : 0 };
  }
}

/** A gallery with a draft. Its transport is named in `localStorage`, so that it is the same after a reload. */
@Component({
  selector: 'case-field-draft',
  imports: [IntakeImageField, ReactiveFormsModule],
  template: `
    <intake-image-field
      multiple
      aria-label="Your photo"
      [formControl]="control()"
      [store]="store"
      [transport]="transport"
      [storedUrl]="urlOf"
    />
    <output>{{ store.draftStatus() }}</output>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DraftCase {
  readonly control = signal(new FormControl<unknown[]>([]));
  readonly store = injectPictureStore({ draft: 'case' });
  readonly clearPictureDrafts = clearPictureDrafts;
  readonly transport = demoTransport((localStorage.getItem('kind') ?? 'raw') as TransportKind, 'fast', {
    retries: 0,
  });
  readonly urlOf = (response: unknown) => (response as { url: string }).url;
  readonly changes = [];
}

/** A gallery inside one of the app's own draggable cards. */
@Component({
  selector: 'case-field-in-drag-list',
  imports: [CdkDrag, CdkDropList, CdkDropListGroup, IntakeImageField, ReactiveFormsModule],
  template: `
    <div cdkDropListGroup>
      <div cdkDropList (cdkDropListDropped)="drops.push('first')">
        <div cdkDrag (cdkDragStarted)="drops.push('card')">
          <intake-image-field multiple aria-label="Your photo" [formControl]="control()" />
        </div>
      </div>
      <div id="other" cdkDropList style="height: 200px" (cdkDropListDropped)="drops.push('other')">
        <p cdkDrag>The app's item</p>
      </div>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DragListCase {
  readonly control = signal(new FormControl<File[]>([]));
  readonly drops: string[] = [];
  readonly changes = [];
}

export const fieldCases: Record<string, Case> = {
  'field-draft': { component: DraftCase, providers: [provideHttpClient()] },
  'field-in-drag-list': { component: DragListCase },
  'field-limited': { component: FieldCase, providers: [provideImageIntake({ limits: { maxFiles: 2 } })] },
  careless: { component: CarelessCase },
  field: { component: FieldCase, providers: [provideHttpClient(), provideImageIntake({ texts })] },
  'field-fetch': { component: FieldCase, providers: [provideHttpClient(withFetch())] },
  'field-bindings': { component: FieldBindingsCase },
};
