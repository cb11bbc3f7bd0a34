import { canvasToBlob } from 'ngx-image-intake/core';
import type { CameraHardware } from './camera-hardware';

/** High, as a crop may encode the photo once more. */
const QUALITY = 0.95;

export function browserHardware(): CameraHardware {
  return {
    isSecure: globalThis.isSecureContext !== false,
    devices: navigator.mediaDevices,
    play: (video, stream) => {
      video.muted = true;
      video.srcObject = stream;
      return video.play();
    },
    grab: (video, canvas) => {
      canvas.width = video.videoWidth;
      canvas.height = video.videoHeight;
      // The preview is mirrored by CSS alone, so the frame is the right way round.
      canvas.getContext('2d')?.drawImage(video, 0, 0);
      return canvasToBlob(canvas, 'image/jpeg', QUALITY);
    },
  };
}
