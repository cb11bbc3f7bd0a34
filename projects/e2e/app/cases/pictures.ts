import { ChangeDetectionStrategy, Component, Directive, inject, signal, viewChild } from '@angular/core';
import {
  ImageCropService,
  ImageIntakeModule,
  IntakeImageCropper,
  type CropSuggester,
  type ImageCheck,
  type ImageEdit,
  type ImageRules,
  type ImageSource,
  type IntakeError,
  type OutputOptions,
  type RenderedImage,
} from 'ngx-image-intake';
import { smartCrop } from 'ngx-image-intake/smartcrop';
import type { Case } from '../case';
import { fieldCases } from './field';
import { marksCases } from './marks';
import { modalCases } from './modals';

const cropperTemplate = `
  <div id="around" [style]="style()" [dir]="dir()">
    <intake-image-cropper
      #cropper
      [source]="source()"
      [aspectRatio]="aspectRatio()"
      [aspectRatios]="aspectRatios()"
      [mode]="mode()"
      [shape]="shape()"
      [rules]="rules()"
      [output]="output()"
      [suggestCrop]="suggestCrop()"
      [tools]="tools()"
      [renditions]="renditions()"
      [toolbar]="toolbar()"
      [allowOverflow]="allowOverflow()"
      [disabled]="disabled()"
      [(edit)]="edit"
      (cropped)="results.push($event); last.set($event)"
      (failed)="failures.push($event)"
    >
      @if (extras()) {
        <ng-template intakeCropGuide let-crop>
          <svg id="guide" viewBox="0 0 35 45" preserveAspectRatio="none" [attr.data-width]="crop.width">
            <ellipse cx="17.5" cy="20" rx="10" ry="14" fill="none" stroke="#fff" stroke-width=".3" />
          </svg>
        </ng-template>
        <ng-template intakeCropTools let-controls let-disabled="disabled">
          <button type="button" style="height: 32px" [disabled]="disabled" (click)="controls.turn(2)">Upside down</button>
        </ng-template>
      }
    </intake-image-cropper>
  </div>
  @if (!toolbar()) {
    <button id="turn" (click)="cropper.turn(1)">Turn</button>
    <button id="back" [disabled]="!cropper.canUndo()" (click)="cropper.undo()">Back</button>
  }
  <intake-crop-preview [cropper]="cropper" />
  <output>{{ last()?.width }}×{{ last()?.height }}{{ check() }}</output>
`;

@Directive()
class CropperBench {
  readonly source = signal<ImageSource | null>(null);
  readonly aspectRatio = signal<number | null>(null);
  readonly aspectRatios = signal<(number | null)[] | null>(null);
  readonly mode = signal<'frame' | 'pan'>('frame');
  readonly shape = signal<'rectangle' | 'circle'>('rectangle');
  readonly rules = signal<ImageRules | null>(null);
  readonly output = signal<OutputOptions | null>(null);
  readonly suggestCrop = signal<CropSuggester | null>(null);
  readonly tools = signal('');
  readonly renditions = signal<Record<string, OutputOptions> | null>(null);
  readonly toolbar = signal(true);
  readonly allowOverflow = signal(false);
  readonly disabled = signal(false);
  readonly extras = signal(false);
  readonly edit = signal<ImageEdit | null>(null);
  readonly style = signal('max-width: 640px');
  readonly dir = signal('ltr');
  readonly last = signal<RenderedImage | null>(null);
  readonly results: RenderedImage[] = [];
  readonly failures: IntakeError[] = [];
  readonly cropper = viewChild(IntakeImageCropper);
  readonly smartCrop = smartCrop;
  checks = 0;

  check() {
    this.checks++;
  }
}

@Component({
  selector: 'case-cropper',
  imports: [ImageIntakeModule],
  template: cropperTemplate,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class CropperCase extends CropperBench {}

/** Checked on every change detection of the app, which `checks` counts. */
@Component({ selector: 'case-cropper-eager', imports: [ImageIntakeModule], template: cropperTemplate })
class EagerCropperCase extends CropperBench {}

@Component({
  selector: 'case-previews',
  imports: [ImageIntakeModule],
  template: `
    @for (source of sources(); track $index) {
      <intake-image-preview
        [style]="style()"
        [source]="source"
        [rules]="rules()"
        [fit]="fit()"
        (checked)="checks.push($event)"
        (failed)="failures.push($event)"
      />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PreviewsCase {
  readonly sources = signal<(ImageSource | null)[]>([]);
  readonly rules = signal<ImageRules | null>(null);
  readonly fit = signal<'contain' | 'cover'>('contain');
  readonly style = signal('width: 300px');
  readonly checks: ImageCheck[] = [];
  readonly failures: IntakeError[] = [];
}

const partsTemplate = `
  <input #input type="file" aria-label="Photo" (change)="show('source', input.files![0])" />
  <button (click)="crop()">Crop</button>
  @if (shown().source; as source) {
    <intake-image-preview
      style="width: 100px"
      [source]="source"
      (checked)="show('checked', $event.info.width)"
      (failed)="show('failed', $event.code)"
    />
    <intake-image-cropper [source]="source" [aspectRatio]="1" (cropped)="show('cropped', $event.width)" />
  }
  <output>{{ shown().checked }} {{ shown().cropped }} {{ shown().service }} {{ shown().failed }}</output>
`;

interface Shown {
  source?: ImageSource;
  checked?: number;
  cropped?: number;
  service?: string;
  failed?: string;
}

@Directive()
abstract class PartsBench {
  private readonly service = inject(ImageCropService);

  abstract shown(): Shown;
  abstract show<K extends keyof Shown>(key: K, value: Shown[K]): void;

  crop(source = this.shown().source!) {
    this.service.crop(source, { width: 64 }).subscribe({
      next: ({ file, height }) => this.show('service', `${file.type}:${height}`),
      error: (error: IntakeError) => this.show('service', error.code),
    });
  }
}

/** A component of an older app: plain fields, and zone.js to notice them. */
@Component({ selector: 'case-parts-fields', imports: [ImageIntakeModule], template: partsTemplate })
class PartsFieldsCase extends PartsBench {
  private readonly fields: Shown = {};

  shown() {
    return this.fields;
  }

  show<K extends keyof Shown>(key: K, value: Shown[K]) {
    this.fields[key] = value;
  }
}

@Component({
  selector: 'case-parts-signals',
  imports: [ImageIntakeModule],
  template: partsTemplate,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class PartsSignalsCase extends PartsBench {
  readonly shown = signal<Shown>({});

  show<K extends keyof Shown>(key: K, value: Shown[K]) {
    this.shown.update((shown) => ({ ...shown, [key]: value }));
  }
}

export const picturesCases: Record<string, Case> = {
  ...fieldCases,
  ...marksCases,
  ...modalCases,
  cropper: { component: CropperCase },
  'cropper-eager': { component: EagerCropperCase },
  previews: { component: PreviewsCase },
  'parts-fields': { component: PartsFieldsCase },
  'parts-signals': { component: PartsSignalsCase },
};
