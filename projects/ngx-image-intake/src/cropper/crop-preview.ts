import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import { ɵchain as chain, ɵrectOnto as rectOnto, ɵtrimToShape as trimToShape } from 'ngx-image-intake/core';
import { watchSize } from '../rendering/watch-size';
import type { CropView } from './crop-display';
import type { IntakeImageCropper } from './image-cropper';

/** Shows what a cropper frames, live during a drag, with no decoding, encoding or change detection. */
@Component({
  selector: 'intake-crop-preview',
  template: `
    <div [style.background-color]="background()">
      <canvas #canvas width="0" height="0"></canvas>
      @if (hasMarks()) {
        <canvas #marks class="intake-marks"></canvas>
      }
    </div>
  `,
  styleUrls: ['../theme/theme.scss', './crop-preview.scss'],
  host: { 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class IntakeCropPreview {
  readonly cropper = input.required<IntakeImageCropper>();

  protected readonly background = computed(() => this.cropper().ɵbackground());

  protected readonly hasMarks = computed(() => !!this.cropper().ɵcontroller.state()?.markup.marks);

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly marks = viewChild<ElementRef<HTMLCanvasElement>>('marks');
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
    afterRenderEffect(() => this.marks() && untracked(() => this.follow(this.cropper().ɵdisplay.view)));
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
    const { width, height } = this.size;
    // Where the app fixes both sides, the crop covers them, around its focal point.
    const shown = trimToShape(frame, this.size, view.focus);
    canvas.style.transform = `matrix(${chain(view.matrix, rectOnto(shown, { x: 0, y: 0, width, height })).join()})`;
    const context = this.marks()?.nativeElement.getContext('2d');
    if (!context) return;
    const pixels = { width: width * devicePixelRatio, height: height * devicePixelRatio };
    Object.assign(context.canvas, pixels);
    this.cropper().ɵdisplay.paintMarks?.(context, view.session, rectOnto(shown, { x: 0, y: 0, ...pixels }));
  }
}
