import { InjectionToken } from '@angular/core';

/** All that the camera needs from the browser. */
export interface CameraHardware {
  readonly isSecure: boolean;
  /** Missing on an insecure page, and in some web views. */
  readonly devices?: Pick<MediaDevices, 'getUserMedia' | 'enumerateDevices' | 'addEventListener'>;
  /** Resolves once the video shows the stream. */
  play(video: HTMLVideoElement, stream: MediaStream): Promise<void>;
  /** Draws the video's current frame on the canvas, and encodes it. */
  grab(video: HTMLVideoElement, canvas: HTMLCanvasElement): Promise<Blob>;
}

/** `/testing` replaces the browser's camera through this. */
export const CAMERA_HARDWARE = /* @__PURE__ */ new InjectionToken<CameraHardware>('CameraHardware');
