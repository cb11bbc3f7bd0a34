import {
  blobToArrayBuffer,
  ɵchangesNothing as changesNothing,
  ɵeditOf as editOf,
  ɵloadOnNeed as loadOnNeed,
  ɵmakeFile as makeFile,
  ɵoutputForRatio as outputForRatio,
  ɵplanRender as planRender,
  type FileOptions,
  type MarkedEdit,
  type OpenImage,
  type OutputOptions,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import { isLocal, type Making, type Origin, type Part, type Preparing } from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { copyOptions, hidesMore, sharedOf } from './original-copy';
import { PREVIEW_SIZE } from './preview-size';
import { roughCopyOf } from './rough-copy';

export interface Framed {
  image: OpenImage;
  crop: CropState;
  origin: Origin;
  picture: Preparing;
  recipe: PictureSettings;
  /** Shows a rough copy of the picture meanwhile. */
  show(roughCopy: Blob): void;
  open(thumbnail: Blob): Promise<OpenImage>;
}

const loadDetails = /* @__PURE__ */ loadOnNeed(() => import('./read-details'), 'readDetails');

/** Renders a framed picture: its file, its renditions and its tile, all from one decode. */
export async function makeFiles(framed: Framed): Promise<Outcome> {
  const { image, crop, picture, recipe } = framed;
  const edit = editOf(crop);
  const origin = { ...framed.origin, edit };
  if (picture.order.ask) return { kind: 'framed', origin };
  const sized = (output: OutputOptions): OutputOptions & MarkedEdit => ({
    ...outputForRatio(output, crop.ratio, edit.crop),
    ...edit,
  });
  const options = sized(recipe.output);
  const drawnWith = JSON.stringify([options, recipe.renditions]);
  if (isAsBefore(framed, edit, drawnWith)) return { kind: 'unchanged', origin };

  // A thumbnail would show what a mark hides. Without one, the tile only waits a little longer.
  if (!picture.kept && !options.marks)
    roughCopyOf(image, edit, framed.open).then(
      (copy) => copy && framed.show(copy),
      () => null,
    );

  // A file that needs no drawing would be decoded only to be checked, so then the tile goes first.
  // A HEIC is always drawn, and its thumbnail shows meanwhile.
  const passes = leavesAlone(image, options) && image.info.format !== 'heic';
  const early = passes ? await renderPreview(image, options) : undefined;
  const before = picture.order.purpose === 'pick' ? null : picture.kept;
  const isRedacted = !!before && hidesMore(edit, before.origin.edit);
  // The original that the server has shows what is now hidden.
  if (isRedacted) origin.originalIsStored = false;
  const parts: Part[] = [{ name: '', file: await render(image, { ...options, onDraft: framed.show }) }];
  for (const [name, rendition] of Object.entries(recipe.renditions)) {
    if (rendition !== 'original')
      parts.push({ name, file: named(name, await render(image, sized(rendition))) });
    else if (!origin.originalIsStored) parts.push(await originalPart(name, framed, edit));
  }
  const preview = early ?? (await renderPreview(image, options));
  const shared = origin.originalIsStored ? undefined : await sharedCopy(framed, edit, parts);
  const details = await detailsOf(origin, parts[0].file, recipe);
  const making = { info: image.info, drawnWith, preview, shared };
  return { kind: 'made', origin: { ...origin, details }, parts, making, hidesMore: isRedacted };
}

async function detailsOf(
  origin: Origin,
  result: File,
  { details, config }: PictureSettings,
): Promise<Origin['details']> {
  if (!details?.length) return undefined;
  const readDetails = await loadDetails();
  return readDetails(details, origin, result, config);
}

/** An adapter may put the original in the value, and so must never get what a redaction hides. */
async function sharedCopy(
  { image, recipe }: Framed,
  edit: MarkedEdit,
  parts: Part[],
): Promise<Making['shared']> {
  const options = copyOptions(image.info, edit);
  const copy =
    parts.find((part) => part.isOriginal)?.file ??
    (options.marks && recipe.adapter && (await render(image, options)));
  return copy ? sharedOf(copy, image.info, edit) : undefined;
}

/** Whether the picture has these very files already, or is a given one that the user left as it was. */
function isAsBefore(
  { image, picture: { kept, order } }: Framed,
  edit: MarkedEdit,
  drawnWith: string,
): boolean {
  if (!kept || order.purpose === 'pick') return false;
  if (isLocal(kept) && kept.making) return kept.making.drawnWith === drawnWith;
  const plan = (one: MarkedEdit = {}): string =>
    JSON.stringify([planRender(image.info, one), one.marks?.length ? one.marks : null, one.focus]);
  return kept.origin.edit
    ? plan(kept.origin.edit) === plan(edit)
    : leavesAlone(image, edit) && !edit.marks && !edit.focus;
}

async function render(image: OpenImage, options: FileOptions): Promise<File> {
  const { file } = await image.render(options);
  if (!leavesAlone(image, options)) return file;
  // A picture that needed no drawing is still slices of the picked file, which may be gone before the submit.
  return makeFile([await blobToArrayBuffer(file)], file.name, {
    type: file.type,
    lastModified: file.lastModified,
  });
}

/** `lamp-thumbnail.jpg`, so that a server can tell a rendition from the main file, and stores neither over the other. */
function named(rendition: string, file: File): File {
  const name = file.name.replace(/(\.[^.]*)?$/, (extension) => `-${rendition}${extension}`);
  return makeFile([file], name, { type: file.type, lastModified: file.lastModified });
}

/** Only a redaction changes it, so otherwise one that is made, or sent, is not made again. */
async function originalPart(
  name: string,
  { image, picture: { kept, order } }: Framed,
  edit: MarkedEdit,
): Promise<Part> {
  const isSame = !hidesMore(edit, kept?.origin.edit) && !hidesMore(kept?.origin.edit, edit);
  const earlier = order.purpose !== 'pick' && isLocal(kept) && isSame ? kept.parts : [];
  const known = earlier.find((part) => part.isOriginal && part.name === name);
  return (
    known ?? { name, file: named(name, await render(image, copyOptions(image.info, edit))), isOriginal: true }
  );
}

/** A small copy of a large result, which spares its tile a large decode. An animation is shown as it is. */
async function renderPreview(
  image: OpenImage,
  options: MarkedEdit & OutputOptions,
): Promise<Blob | undefined> {
  const { width, height } = planRender(image.info, options);
  const scale = PREVIEW_SIZE / Math.max(width, height);
  if (scale > 0.75 || image.info.animated) return undefined;
  const { flipX, flipY, rotate, crop, marks, focus, background, shape, type, fit, watermark } = options;
  const size = { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
  const look = { background, shape, type, watermark, fit: fit === 'contain' ? fit : undefined };
  return (await image.render({ flipX, flipY, rotate, crop, marks, focus, ...size, ...look })).file;
}

function leavesAlone({ info }: OpenImage, options: MarkedEdit & OutputOptions): boolean {
  return changesNothing(info, planRender(info, options));
}
