import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  NgZone,
  afterNextRender,
  computed,
  inject,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { ɵinjectModal as injectModal } from 'ngx-image-intake';
import { browserHardware } from './browser-hardware';
import { CAMERA_HARDWARE } from './camera-hardware';
import { CameraSession, FIRST_STATE, type Facing } from './camera-session';
import { injectCameraTexts } from './camera-texts';

/** The live view with its buttons, as the content of a modal. */
@Component({
  selector: 'intake-camera',
  templateUrl: './camera-dialog.html',
  styleUrls: ['../../src/theme/theme.scss', './camera-dialog.scss'],
  host: { '(document:visibilitychange)': 'keepPlaying()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CameraDialog {
  protected readonly modal = injectModal<Facing, Blob>();
  protected readonly texts = injectCameraTexts();
  protected readonly state = signal(FIRST_STATE);
  protected readonly step = computed(() => this.state().step);
  protected readonly knowsCamera = computed(() =>
    this.state().cameras.some(({ id }) => id === this.state().cameraId),
  );
  /** After a failure, one camera that is left is a choice too. */
  protected readonly hasChoice = computed(() => {
    const { cameras, cameraId } = this.state();
    return cameras.length > 1 || (cameras.length === 1 && !!cameraId && !this.knowsCamera());
  });

  private readonly video = viewChild.required<ElementRef<HTMLVideoElement>>('video');
  private readonly canvas = viewChild.required<ElementRef<HTMLCanvasElement>>('canvas');
  private readonly main = viewChild.required<ElementRef<HTMLElement>>('main');
  private readonly zone = inject(NgZone);
  protected readonly hardware = inject(CAMERA_HARDWARE, { optional: true }) ?? browserHardware();
  protected readonly session = new CameraSession(this.hardware, this.modal.data, {
    play: (stream) => this.hardware.play(this.video().nativeElement, stream),
    grab: () => this.hardware.grab(this.video().nativeElement, this.canvas().nativeElement),
    changed: (state) => this.zone.run(() => this.state.set(state)),
  });

  constructor() {
    afterNextRender(() => void this.session.start());
    inject(DestroyRef).onDestroy(() => this.session.close());
  }

  /** One button leads through all steps, so the focus never has to move. */
  protected goOn({ detail }: MouseEvent): void {
    // The second click of a double click would use a photo that the user has not seen.
    if (detail > 1) return;
    const step = this.step();
    if (step.name === 'live') void this.session.take();
    else if (step.name === 'taken') this.modal.close(step.photo);
    else if (step.name === 'failed') void this.session.start();
  }

  protected ignoreRepeat(event: Event): void {
    if ((event as KeyboardEvent).repeat) event.preventDefault();
  }

  protected retake(): void {
    this.main().nativeElement.focus();
    void this.session.retake();
    this.keepPlaying();
  }

  /** Safari pauses the video while the page is in the background, and does not start it again. */
  protected keepPlaying(): void {
    const { paused, srcObject, ownerDocument } = this.video().nativeElement;
    if (srcObject && paused && !ownerDocument.hidden) void this.session.resume();
  }
}
