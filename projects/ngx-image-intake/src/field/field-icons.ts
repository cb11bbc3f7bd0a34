/** The icons of an empty field. Parts that load on need have their own. */
export const FIELD_ICONS = {
  choose: {
    path: 'M13 4H5a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h14a2 2 0 0 0 2-2v-6M3 17l5-6 5 6 3-3 5 4M19 2v6m-3-3h6',
  },
  takePhoto: { path: 'M3 7h4l2-3h6l2 3h4v13H3zm5.5 6a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0' },
};
