import { boundsOf } from '../crop/edit-matrix';
import type { CropRect, Rect, Size } from '../crop/image-edit';
import { mapRect, rectOnto, scaling } from '../crop/matrix';
import { wholeBox } from '../crop/overflow';
import type { ImageMark, ImagePoint, MarkedEdit } from './mark';

/** The same edit for a copy of its picture that has another size. */
export function scaleEdit(edit: MarkedEdit, from: Size, to: Size): MarkedEdit {
  const [across, down] = [to.width / from.width, to.height / from.height];
  const point = ({ x, y }: ImagePoint): ImagePoint => ({ x: x * across, y: y * down });
  const length = (given: number | undefined): number | undefined => given && given * across;

  function scaleMark(mark: ImageMark): ImageMark {
    if (mark.type === 'text') return { ...mark, ...point(mark), fontSize: length(mark.fontSize) };
    const look = mark.type === 'redaction' ? {} : { strokeWidth: length(mark.strokeWidth) };
    if (mark.type === 'arrow') return { ...mark, ...look, from: point(mark.from), to: point(mark.to) };
    if (mark.type === 'pen') return { ...mark, ...look, points: mark.points.map(point) };
    return { ...mark, ...look, ...mapRect(scaling(across, down), mark) };
  }

  function scaleCrop(crop: CropRect): CropRect {
    const bounds = boundsOf(to, edit.rotate);
    const scaled = mapRect(rectOnto(boundsOf(from, edit.rotate), bounds), crop);
    if (!crop.overflow) return wholeBox(scaled, bounds);
    const round = (key: keyof Rect): number => Math.round(scaled[key]);
    return {
      ...crop,
      x: round('x'),
      y: round('y'),
      width: round('width') || 1,
      height: round('height') || 1,
    };
  }

  const { crop, marks, focus } = edit;
  return {
    ...edit,
    ...(crop && { crop: scaleCrop(crop) }),
    ...(marks && { marks: marks.map(scaleMark) }),
    ...(focus && { focus: point(focus), pictureSize: { width: to.width, height: to.height } }),
  };
}
