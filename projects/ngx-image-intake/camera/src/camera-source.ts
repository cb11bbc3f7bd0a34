import type { PictureSource } from 'ngx-image-intake';
import { IntakeError } from 'ngx-image-intake/core';

export interface CameraOptions {
  /** The camera to start with, where there is a choice: the front (`user`) or the back. Default: `environment`. */
  facing?: 'user' | 'environment';
  /** The button's text. Default: the text `camera`. */
  label?: string;
}

const ICON = 'M3 7h4l2-3h6l2 3h4v13H3zm5.5 6a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0';

/** A live camera, for a field's `[sources]`. Its dialog loads when the button is pressed. */
export function cameraSource({ facing = 'environment', label }: CameraOptions = {}): PictureSource {
  return {
    label: label ?? ((texts) => texts.camera ?? 'Use camera'),
    icon: ICON,
    pick: async (context) => {
      const { openCamera } = await import('./open-camera').catch((cause: unknown) => {
        const message = 'The camera did not load. Check the connection, and try again.';
        throw new IntakeError('fetch-failed', message, { cause, key: 'error.codeNotLoaded' });
      });
      return openCamera(facing, context);
    },
  };
}
