import type { CropSuggester, Rect } from 'ngx-image-intake';

/**
 * For `[suggestCrop]`: frames edges, skin and strong colour, and puts the focal point there if the editor has that
 * tool. It loads the `smartcrop` package on first use.
 */
export const smartCrop: CropSuggester = async (picture, { aspectRatio, wantsFocus }) => {
  if (!aspectRatio && !wantsFocus) return null;
  const { default: smartcrop } = await import('smartcrop');
  const best = async (ratio: number, minScale: number): Promise<Rect> =>
    (await smartcrop.crop(picture, { width: 100 * ratio, height: 100, minScale })).topCrop;
  const whole = { x: 0, y: 0, width: picture.width, height: picture.height };
  // The largest frame, so that no pixels are given up that the user did not choose to give up.
  const frame = aspectRatio ? await best(aspectRatio, 1) : whole;
  if (!wantsFocus) return frame;
  const { x, y, width, height } = await best(1, 0.5);
  return { ...frame, focus: { x: x + width / 2, y: y + height / 2 } };
};
