/** The cropper's icons, each named for the text that goes with it. */
export const CROP_ICONS = {
  rotateLeft: { path: 'M4 12h9v9H4zM20 15v-3a6 6 0 0 0-6-6h-4m3-3-3 3 3 3' },
  rotateRight: { path: 'M20 12h-9v9h9zM4 15v-3a6 6 0 0 1 6-6h4m-3-3 3 3-3 3' },
  flipX: { path: 'M12 3v18M8 7v10H2zm8 0v10h6z' },
  flipY: { path: 'M3 12h18M7 8h10V2zm0 8h10v6z' },
  zoomIn: { path: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5M8 11h6m-3-3v6' },
  zoomOut: { path: 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0m12 5 5 5M8 11h6' },
  undo: { path: 'M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5' },
  redo: { path: 'm16 5 4 4-4 4m4-4H9a5 5 0 0 0 0 10h5' },
  reset: { path: 'M4 13a8 8 0 1 0 2-6L4 9m0-5v5h5' },
  adjust: { path: 'M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3m12-6 3 3-3 3' },
  moveLeft: { path: 'M19 12H5m6-6-6 6 6 6' },
  moveRight: { path: 'M5 12h14m-6-6 6 6-6 6' },
  moveUp: { path: 'M12 19V5m-6 6 6-6 6 6' },
  moveDown: { path: 'M12 5v14m-6-6 6 6 6-6' },
  narrower: { path: 'M2 12h7M6 8l4 4-4 4m16-4h-7m3-4-4 4 4 4' },
  wider: { path: 'M3 12h18M7 8l-4 4 4 4m10-8 4 4-4 4' },
  shorter: { path: 'M12 2v7M8 6l4 4 4-4m-4 16v-7m-4 3 4-4 4 4' },
  taller: { path: 'M12 3v18M8 7l4-4 4 4M8 17l4 4 4-4' },
  picture: {
    path: 'M5 4h14a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M3 17l5-6 5 6 3-3 5 4M15 9h1',
  },
};
