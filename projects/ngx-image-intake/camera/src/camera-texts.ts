import { computed, type Signal } from '@angular/core';
import { ɵinjectTexts as injectTexts, type IntakeTexts } from 'ngx-image-intake';

type DialogTexts = Required<Pick<IntakeTexts, Exclude<keyof IntakeTexts & `camera${string}`, 'camera'>>>;

const ENGLISH: DialogTexts = {
  cameraTitle: 'Take a photo',
  cameraChoice: 'Camera',
  cameraNumber: (number) => `Camera ${number}`,
  cameraPreview: 'Live camera view',
  cameraStarting: 'Starting the camera. If your browser asks, allow it.',
  cameraReady: 'The camera is on.',
  cameraTake: 'Take photo',
  cameraTaken: 'Photo taken.',
  cameraRetake: 'Retake',
  cameraUse: 'Use photo',
  cameraRetry: 'Try again',
  cameraDenied:
    'This page is not allowed to use the camera. Allow it in the settings of your browser or device, and try again.',
  cameraMissing: 'No camera was found. Connect one, or choose a picture instead.',
  cameraBusy: 'The camera did not start. Close any other app that is using it, and try again.',
  cameraUnplugged: 'The camera was disconnected. Connect it, and try again.',
  cameraInsecure: 'The camera works only on a secure (https) page. Choose a picture instead.',
  cameraFailed: 'Something went wrong with the camera. Try again, or choose a picture instead.',
};

export function injectCameraTexts(): Signal<DialogTexts & Pick<IntakeTexts, 'cancel'>> {
  const texts = injectTexts();
  return computed(() => ({ ...ENGLISH, ...texts() }));
}
