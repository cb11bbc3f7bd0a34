/** The icons of a tile and of the full view, each named for the text that goes with it. */
export const PICTURE_ICONS = {
  edit: { path: 'M7 2v15h15M2 7h15v15' },
  replace: { path: 'M4 8h15m-4-4 4 4-4 4m5 4H5m4-4-4 4 4 4' },
  remove: { path: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13' },
  moveEarlier: { path: 'm15 6-6 6 6 6' },
  moveLater: { path: 'm9 6 6 6-6 6' },
  cancelUpload: { path: 'm7 7 10 10m0-10L7 17' },
  uploaded: { path: 'm5 13 4 4L19 7' },
  view: { path: 'M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12m7 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0' },
  download: { path: 'M12 4v11m-5-5 5 5 5-5M5 20h14' },
  more: { path: 'M6.5 12h.01M12 12h.01m5.49 0h.01' },
  document: { path: 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zm0 0v5h5M9 13h6m-6 4h4' },
  offline: {
    path: 'm3 3 18 18M2 9a15 15 0 0 1 4-2.7M11 5a15 15 0 0 1 11 4M5 12.5a10 10 0 0 1 5-2.5m6 .7 3 1.8M8.5 16a5 5 0 0 1 7 0M12 20h.01',
  },
  retry: { path: 'M20 13a8 8 0 1 1-2-6l2 2m0-5v5h-5' },
};
