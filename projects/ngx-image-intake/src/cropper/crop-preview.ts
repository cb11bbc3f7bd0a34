import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { ɵchain as chain, ɵrectOnto as rectOnto } from 'ngx-image-intake/core';
import { watchSize } from '../rendering/watch-size';
import type { CropView } from './crop-display';
import type { IntakeImageCropper } from './image-cropper';

/** Shows what a cropper frames, live during a drag, with no decoding, encoding or change detection. */
@Component({
  selector: 'intake-crop-preview',
  template: `
    <div [style.background-color]="background()">
      <canvas #canvas width="0" height="0"></canvas>
    </div>
  `,
  styleUrls: ['../theme/theme.scss', './crop-preview.scss'],
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeCropPreview {
  readonly cropper = input.required<IntakeImageCropper>();

  protected readonly background = computed(() => this.cropper().ɵbackground());

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private size = { width: 0, height: 0 };
  private version = 0;

  constructor() {
    afterRenderEffect((onCleanup) => {
      const display = this.cropper().ɵdisplay;
      const follow = (view: CropView | null): void => this.follow(view);
      display.followers.add(follow);
      const stopWatching = watchSize(this.host, (size) => {
        this.size = size;
        follow(display.view);
      });
      onCleanup(() => {
        stopWatching();
        display.followers.delete(follow);
        follow(null);
      });
    });
  }

  private follow(view: CropView | null): void {
    const canvas = this.canvas().nativeElement;
    if (this.version !== (view?.version ?? 0)) {
      this.version = view?.version ?? 0;
      canvas.width = view?.canvas.width ?? 0;
      canvas.height = view?.canvas.height ?? 0;
      if (view && canvas.width) canvas.getContext('2d')?.drawImage(view.canvas, 0, 0);
    }
    if (!view) return;
    const { frame } = view;
    this.host.style.aspectRatio = (frame.width / frame.height).toFixed(3);
    // Where the app fixes both sides, the crop covers them.
    const scale = Math.max(this.size.width / frame.width, this.size.height / frame.height);
    const [width, height] = [frame.width * scale, frame.height * scale];
    const box = { x: (this.size.width - width) / 2, y: (this.size.height - height) / 2, width, height };
    canvas.style.transform = `matrix(${chain(view.matrix, rectOnto(frame, box)).join()})`;
  }
}
