import type { ImageSource } from '../inspect/image-info';
import { scaleOf } from './job';
import { openFor, openImage } from './open-image';
import type { OutputOptions, RenderOptions, RenderedImage } from './options';
import { needsNoDrawing } from './pass-through';
import { planRender } from './plan';

/** Makes a file of a picture: upright, edited, resized and without personal metadata. The work runs in a worker. */
export async function renderImage(source: ImageSource, options: RenderOptions = {}): Promise<RenderedImage> {
  const image = await openFor('one call', source, options);
  return image.render(options).finally(image.close);
}

/** Makes several files from one decode, such as `{ full, thumbnail }`. Each rendition adds to `options`. */
export async function renderRenditions<Name extends string>(
  source: ImageSource,
  renditions: Record<Name, OutputOptions>,
  options: RenderOptions = {},
): Promise<Record<Name, RenderedImage>> {
  const image = await openImage(source, options);
  try {
    const jobs = Object.entries<OutputOptions>(renditions).map(([name, own]) => {
      const all = { ...options, ...own };
      const plan = planRender(image.info, all);
      return { name, all, need: needsNoDrawing(image.info, plan, all) ? 0 : scaleOf(plan) };
    });
    const results = Object.fromEntries<RenderedImage | null>(jobs.map(({ name }) => [name, null]));
    // The one that needs the most pixels goes first, so that its decode serves the rest.
    for (const { name, all } of jobs.sort((a, b) => b.need - a.need)) results[name] = await image.render(all);
    return results as Record<Name, RenderedImage>;
  } finally {
    image.close();
  }
}
