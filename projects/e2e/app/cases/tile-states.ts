import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { ImageIntakeModule, IntakeTile, IntakeTileActions, type ImageRules } from 'ngx-image-intake';
import { cameraSource } from 'ngx-image-intake/camera';
import { defineTransport } from 'ngx-image-intake/upload';
import { photoAdapter, type Photo } from './hosts';

const never = new Promise<never>(() => undefined);
const url = '/stored.jpg';

/** Every state of a field and its tiles at once. A picked file's name says what becomes of it. */
@Component({
  imports: [ImageIntakeModule, IntakeTile, IntakeTileActions, ReactiveFormsModule],
  styles: `
    section {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 24px;
      margin-bottom: 24px;
    }
    [multiple] {
      margin-bottom: 24px;
    }
    .badge {
      position: absolute;
      inset: 10px 8px auto;
      width: fit-content;
      padding: 2px 8px;
      border-radius: 9px;
      background: Canvas;
      font-size: 12px;
    }
  `,
  template: `
    <intake-image-field
      id="work"
      aria-label="Work"
      multiple
      captions="required"
      aspectRatio="1"
      [formControl]="work"
      [adapter]="adapter"
      [transport]="transport"
      [checks]="checks"
      [sources]="sources"
      [beforeRemove]="beforeRemove"
    />
    <intake-image-field
      id="own"
      aria-label="Own"
      multiple
      aspectRatio="4:3"
      [formControl]="own"
      [rules]="{ minFiles: 3 }"
    >
      <ng-template intakeTile let-index="index">
        @if (!index) {
          <span class="badge">Cover</span>
        }
      </ng-template>
      <ng-template intakeTileActions let-index="index">
        @if (index) {
          <button type="button" style="min-height: 24px">Make cover</button>
        }
      </ng-template>
    </intake-image-field>
    <intake-image-field
      aria-label="Read"
      multiple
      readonly
      captions="optional"
      [formControl]="read"
      [adapter]="adapter"
    />
    <intake-image-field
      aria-label="Off"
      multiple
      captions="optional"
      [formControl]="off"
      [adapter]="adapter"
    />
    <intake-image-field aria-label="None" multiple readonly />
    <intake-image-field aria-label="Missing" multiple [formControl]="missing" [sources]="sources" />
    <section>
      <intake-image-field id="unfit" aria-label="Unfit" [rules]="rules()" />
      <intake-image-field id="refused" aria-label="Refused" [sources]="sources" />
      <intake-image-field aria-label="Empty and off" disabled />
      <intake-image-field aria-label="No avatar" shape="circle" />
      <intake-image-field id="avatar" aria-label="Avatar" shape="circle" [transport]="transport" />
      <intake-image-field aria-label="Read avatar" shape="circle" readonly [formControl]="avatar" />
      <intake-image-field aria-label="Lost avatar" shape="circle" [formControl]="lost" />
    </section>
    <section style="--intake-field-size: 5rem">
      <intake-image-field aria-label="Small" shape="circle" />
      <intake-image-field id="small" aria-label="Small and failed" shape="circle" [transport]="transport" />
      <intake-image-field aria-label="Small and lost" shape="circle" [formControl]="lostSmall" />
    </section>
  `,
})
export class TileStates {
  private records: Photo[] = [
    { url, name: 'removing.jpg', alt: 'The harbour at dawn, from the old lighthouse' },
    { url: '/lost.jpg', alt: 'Boats' },
  ];
  work = new FormControl(this.records);
  own = new FormControl([url, `${url}?2`]);
  read = new FormControl(this.records);
  off = new FormControl({ value: this.records, disabled: true });
  missing = new FormControl([], Validators.required);
  avatar = new FormControl(url);
  lost = new FormControl('/lost.jpg');
  lostSmall = new FormControl('/lost.jpg');
  rules = signal<ImageRules>({});
  adapter = photoAdapter;
  sources = [cameraSource()];
  beforeRemove = () => never;
  checks = [
    async ({ name }: File) => {
      if (name === 'stalled.jpg') throw new Error('The check is down.');
      return name === 'preparing.jpg' ? never : null;
    },
  ];
  transport = defineTransport({
    retries: 0,
    send: async ({ name }: File) => {
      if (name === 'failed.jpg') throw new Error('The server is down.');
      return name === 'uploading.jpg' ? never : { url };
    },
  });

  constructor() {
    for (const control of [this.work, this.own, this.missing]) control.markAsTouched();
  }
}
