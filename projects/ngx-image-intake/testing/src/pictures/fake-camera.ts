import type { Provider } from '@angular/core';
import {
  ɵCAMERA_HARDWARE as CAMERA_HARDWARE,
  type ɵCameraHardware as CameraHardware,
} from 'ngx-image-intake/camera';
import { createTestImage } from './test-image';

export interface FakeCameraOptions {
  /** The names of the device's cameras. An empty list is a device without one. Default: one camera. */
  cameras?: readonly string[];
  /** The user does not allow the camera. */
  denied?: boolean;
  /** What each shot gives. Default: `createTestImage()`. */
  photo?: Blob;
}

function fakeStream(deviceId: string): MediaStream {
  const track = Object.assign(new EventTarget(), {
    stop: () => undefined,
    getSettings: () => ({ deviceId }),
  });
  return { getTracks: () => [track], getVideoTracks: () => [track] } as unknown as MediaStream;
}

/** Lets `cameraSource()` work where there is no camera, as in jsdom. */
export function provideFakeCamera({
  cameras = ['Camera'],
  denied,
  photo,
}: FakeCameraOptions = {}): Provider[] {
  const hardware: CameraHardware = {
    isSecure: true,
    devices: {
      getUserMedia: async ({ video } = {}) => {
        if (!cameras.length) throw new DOMException('There is no camera.', 'NotFoundError');
        if (denied) throw new DOMException('The camera was not allowed.', 'NotAllowedError');
        const { deviceId } = video as { deviceId?: { exact: string } };
        return fakeStream(deviceId?.exact ?? cameras[0]);
      },
      enumerateDevices: async () =>
        (denied ? [] : cameras).map(
          (label) => ({ kind: 'videoinput', deviceId: label, label }) as MediaDeviceInfo,
        ),
      addEventListener: () => undefined,
    },
    play: async () => undefined,
    grab: async () => photo ?? createTestImage(),
  };
  return [{ provide: CAMERA_HARDWARE, useValue: hardware }];
}
