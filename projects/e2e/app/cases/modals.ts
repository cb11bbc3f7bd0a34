import {
  ChangeDetectionStrategy,
  Component,
  ViewContainerRef,
  signal,
  viewChild,
  type TemplateRef,
} from '@angular/core';
import { IntakeCropPreview, IntakeImageCropper, IntakeImagePreview, type ImageEdit } from 'ngx-image-intake';
import { openEditor } from '../../../ngx-image-intake/src/editor/open-editor';
import { openViewer, type ViewerPicture } from '../../../ngx-image-intake/src/viewer/open-viewer';
import type { Case } from '../case';

/** The editor and the full view with no field around them. A test moves `#place` into whatever it likes. */
@Component({
  selector: 'case-modals',
  imports: [IntakeCropPreview, IntakeImageCropper, IntakeImagePreview],
  template: `
    <div id="place">
      <button id="edit" type="button" (click)="edit()">Edit</button>
      <button id="view" type="button" (click)="view()">View</button>
      <ng-container #place />
    </div>
    @if (inline()) {
      <intake-image-cropper #cropper [source]="source()" [aspectRatios]="[null, 1]" />
      <intake-crop-preview [cropper]="cropper" />
      <intake-image-preview [source]="source()" [rules]="{ minWidth: 5000 }" />
      <intake-image-cropper />
    }
    <ng-template #tools>
      <button class="btn own">Own tool</button>
      <label><input type="checkbox" /> Own choice</label>
    </ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ModalsCase {
  readonly source = signal<Blob | null>(null);
  readonly pictures = signal<ViewerPicture[]>([]);
  readonly inline = signal(false);
  readonly withTools = signal(false);
  readonly results: (ImageEdit | undefined)[] = [];
  private readonly place = viewChild.required('place', { read: ViewContainerRef });
  private readonly tools = viewChild.required<TemplateRef<never>>('tools');

  async edit() {
    const settings = {
      rules: {},
      output: {},
      ratios: [null, 1],
      mode: 'frame' as const,
      shape: 'rectangle' as const,
    };
    const request = {
      ...settings,
      source: this.source()!,
      tools: this.withTools() ? this.tools() : undefined,
    };
    this.results.push(await openEditor(request, this.place(), new AbortController().signal));
  }

  view() {
    return openViewer({ pictures: this.pictures, index: 0 }, this.place(), new AbortController().signal);
  }
}

export const modalCases: Record<string, Case> = { modals: { component: ModalsCase } };
