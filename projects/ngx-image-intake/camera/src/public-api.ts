export {
  CAMERA_HARDWARE as ɵCAMERA_HARDWARE,
  type CameraHardware as ɵCameraHardware,
} from './camera-hardware';
export { cameraSource, type CameraOptions } from './camera-source';
