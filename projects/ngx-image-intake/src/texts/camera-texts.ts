/** The texts of `cameraSource()`. Their English loads with the camera. */
export interface CameraTexts {
  /** The field's button. */
  camera?: string;
  cameraTitle?: string;
  /** Names the list of cameras. */
  cameraChoice?: string;
  /** Names a camera that has no name of its own. The first is number 1. */
  cameraNumber?(number: number): string;
  cameraPreview?: string;
  cameraStarting?: string;
  cameraReady?: string;
  cameraTake?: string;
  cameraTaken?: string;
  cameraRetake?: string;
  cameraUse?: string;
  cameraRetry?: string;
  cameraDenied?: string;
  cameraMissing?: string;
  cameraBusy?: string;
  cameraUnplugged?: string;
  cameraInsecure?: string;
  cameraFailed?: string;
}
