import type { IntakeTexts } from '../texts/texts';
import { ZOOM_STEP, type CropControls } from './crop-controls';
import type { CROP_ICONS } from './crop-icons';

export interface CropTool<Controls = CropControls> {
  /** The key of its text and of its icon. */
  name: keyof typeof CROP_ICONS & keyof IntakeTexts;
  use(cropper: Controls): void;
  /** Default: always. */
  isUsable?(cropper: Controls): boolean;
}

export const TOOLS: CropTool[][] = [
  [
    { name: 'rotateLeft', use: (cropper) => cropper.turn(-1) },
    { name: 'rotateRight', use: (cropper) => cropper.turn(1) },
    { name: 'flipX', use: (cropper) => cropper.flipX() },
    { name: 'flipY', use: (cropper) => cropper.flipY() },
  ],
  [
    { name: 'zoomOut', use: (cropper) => cropper.zoom(1 / ZOOM_STEP) },
    { name: 'zoomIn', use: (cropper) => cropper.zoom(ZOOM_STEP) },
  ],
  [
    { name: 'undo', use: (cropper) => cropper.undo(), isUsable: (cropper) => cropper.canUndo() },
    { name: 'redo', use: (cropper) => cropper.redo(), isUsable: (cropper) => cropper.canRedo() },
    { name: 'reset', use: (cropper) => cropper.reset() },
  ],
];

/** All that a drag can do, for those who cannot drag. */
export const ADJUSTMENTS: CropTool<Pick<CropControls, 'move' | 'resize'>>[][] = [
  [
    { name: 'moveLeft', use: (cropper) => cropper.move(-1, 0) },
    { name: 'moveUp', use: (cropper) => cropper.move(0, -1) },
    { name: 'moveDown', use: (cropper) => cropper.move(0, 1) },
    { name: 'moveRight', use: (cropper) => cropper.move(1, 0) },
  ],
  [
    { name: 'narrower', use: (cropper) => cropper.resize(-1, 0) },
    { name: 'wider', use: (cropper) => cropper.resize(1, 0) },
    { name: 'shorter', use: (cropper) => cropper.resize(0, -1) },
    { name: 'taller', use: (cropper) => cropper.resize(0, 1) },
  ],
];
