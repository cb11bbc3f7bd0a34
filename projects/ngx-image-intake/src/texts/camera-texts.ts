/** The texts of `cameraSource()`. */
export interface CameraTexts {
  camera?: string;
}
