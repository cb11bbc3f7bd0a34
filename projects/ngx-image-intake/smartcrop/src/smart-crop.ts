import type { CropSuggester } from 'ngx-image-intake';

/** For `[suggestCrop]`: frames edges, skin and strong colour. It loads the `smartcrop` package on first use. */
export const smartCrop: CropSuggester = async (picture, { aspectRatio }) => {
  if (!aspectRatio) return null;
  const { default: smartcrop } = await import('smartcrop');
  // The largest frame, so that no pixels are given up that the user did not choose to give up.
  const { topCrop } = await smartcrop.crop(picture, { width: 100 * aspectRatio, height: 100, minScale: 1 });
  return topCrop;
};
