import { blobToDataURL } from '../convert/blob-to-data-url';
import { sourceToBlob } from '../convert/source-to-blob';
import { IntakeError } from '../errors/intake-error';
import { resolveLimits } from '../errors/limits';
import { admitImage } from '../inspect/admit-image';
import type { ImageInfo, ImageSource } from '../inspect/image-info';
import type { MarkedEdit } from '../marks/mark';
import { loadOnNeed } from '../tasks/load-on-need';
import { takeTurns } from '../tasks/take-turns';
import { encodePlan } from './encode-plan';
import { areaOf, type Overlay, type Plan } from './job';
import type { OpenOptions, OutputOptions, RenderedImage } from './options';
import { outputFile } from './output-file';
import { createPainter, type Painter } from './painter';
import { hasOverlay, needsNoDrawing, passThrough } from './pass-through';
import { planRender } from './plan';
import { warmUp } from './worker-pool';

export interface BitmapOptions extends MarkedEdit, Pick<OutputOptions, 'width' | 'height' | 'fit'> {
  signal?: AbortSignal;
  /** Asked whenever a worker comes free. Higher goes first, and renders have 1. Default: 2. */
  priority?: () => number;
  /**
   * Gets the same bitmap, rough and early, from the thumbnail in a file that is slow to decode (HEIC).
   * It is called once or never, before the call resolves. The caller closes that bitmap too.
   */
  onDraft?: (bitmap: ImageBitmap) => void;
}

export interface FileOptions extends MarkedEdit, OutputOptions {
  signal?: AbortSignal;
  /**
   * Gets a small, rough copy of the result to show meanwhile, from the thumbnail in a file that is slow to
   * decode (HEIC). It is called once or never, before the call resolves.
   */
  onDraft?: (draft: Blob) => void;
}

/** A picture that has been checked. Its decoded pixels are kept from one call to the next, until `close`. */
export interface OpenImage {
  readonly blob: Blob;
  readonly info: ImageInfo;
  render(options?: FileOptions): Promise<RenderedImage>;
  /** Pixels to show, with no encoding. The caller closes the bitmap. */
  toBitmap(options?: BitmapOptions): Promise<ImageBitmap>;
  /** Frees the pixels. A later call decodes again. Those of the last HEIC or TIFF are freed a minute later. */
  release(): void;
  /** Frees the pixels, and aborts the calls that are under way. */
  close(): void;
}

/** Starting a read costs the page about a millisecond, so hundreds of pictures must not start theirs in one task. */
const inTurn = /* @__PURE__ */ takeTurns(6);

const loadOverlay = /* @__PURE__ */ loadOnNeed(() => import('../marks/make-overlay'), 'makeOverlay');

/** A decoder may stop at the end of a crop, so only a drawing of the whole picture shows that it is undamaged. */
function showsAll(plan: Plan, info: ImageInfo): boolean {
  const { width, height } = areaOf({ plan, info });
  return width > 0.99 * info.width && height > 0.99 * info.height;
}

/** Reads and checks a picture's header. Nothing is decoded until it is needed. */
export function openImage(source: ImageSource, settings: OpenOptions = {}): Promise<OpenImage> {
  return openFor('many calls', source, settings);
}

/** A picture that is opened for one call is decoded no further than that call needs, and keeps less. */
export async function openFor(
  use: 'one call' | 'many calls',
  source: ImageSource,
  settings: OpenOptions,
): Promise<OpenImage> {
  // The worker starts while the header is read.
  warmUp(settings.workerUrl);
  const fetched = typeof source === 'string' ? await sourceToBlob(source, settings) : source;
  const [blob, info] = await inTurn(async () => {
    // Even asking for a picked file's size waits for the disk.
    const blob = await sourceToBlob(fetched, settings);
    return [blob, await admitImage(blob, settings)] as const;
  });
  const painter = createPainter(blob, info, settings, use === 'one call');
  const open = new AbortController();
  const calls = new Set<AbortController>();
  /** Whether all of its pixels are known to decode. */
  let decodes = false;

  async function call<T>(
    signal: AbortSignal | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    open.signal.throwIfAborted();
    signal?.throwIfAborted();
    const own = new AbortController();
    const abort = (): void => own.abort(signal?.reason);
    signal?.addEventListener('abort', abort);
    calls.add(own);
    try {
      return await work(own.signal);
    } finally {
      signal?.removeEventListener('abort', abort);
      calls.delete(own);
    }
  }

  function planFor(options: MarkedEdit & OutputOptions): Plan {
    const plan = planRender(info, options);
    const [actual, limit] = [plan.width * plan.height, resolveLimits(settings.limits).maxPixels];
    if (actual <= limit) return plan;
    const message = `A picture of ${plan.width} × ${plan.height} is too large to make.`;
    throw new IntakeError('output-too-large', message, { limit, actual, key: 'error.tooLargeHere' });
  }

  /** Lends what is to be drawn on the picture, if anything is. */
  async function withOverlay<T>(
    plan: Plan,
    options: MarkedEdit & OutputOptions,
    signal: AbortSignal,
    use: (overlay?: Overlay) => Promise<T>,
  ): Promise<T> {
    if (!hasOverlay(options)) return use();
    const makeOverlay = await loadOverlay();
    const overlay = await makeOverlay(info, plan, options, async (url, fit) => {
      const logo = await openFor('one call', url, { ...settings, signal });
      const { width, height } = fit(logo.info);
      return logo.toBitmap({ width, height, signal }).finally(logo.close);
    });
    return use(overlay).finally(() => overlay.stamp?.bitmap.close());
  }

  const toBitmap = (options: BitmapOptions = {}): Promise<ImageBitmap> =>
    call(options.signal, async (signal) => {
      const { priority = () => 2, onDraft } = options;
      const plan = planFor(options);
      const bitmap = await withOverlay(plan, options, signal, (overlay) =>
        painter.paint({ plan, overlay }, signal, { priority, onDraft }),
      );
      if (!bitmap)
        throw new IntakeError('output-too-large', 'This browser cannot show so large a picture.', {
          key: 'error.tooLargeHere',
        });
      decodes ||= showsAll(plan, info);
      return bitmap as ImageBitmap;
    });

  const render: OpenImage['render'] = (options = {}) =>
    call(options.signal, async (signal) => {
      const plan = planFor(options);
      const whole = needsNoDrawing(info, plan, options) && (await passThrough(blob, info, options, signal));
      // A valid header can hide broken pixels, and those should not reach a server.
      if (whole && !decodes)
        (await toBitmap({ width: 8, height: 8, fit: 'inside', signal, priority: () => 1 })).close();
      const { onDraft } = options;
      const drafting: Painter = {
        ...painter,
        paint: (drawing) => painter.paint(drawing, signal, { onDraft }),
      };
      const { bytes, width, height } = whole
        ? { ...info, bytes: whole }
        : await withOverlay(plan, options, signal, (overlay) =>
            encodePlan(drafting, blob, info, { plan, overlay }, options, signal),
          );
      decodes ||= showsAll(plan, info);
      const file = outputFile(
        bytes,
        whole ? info.type : bytes.type,
        options.name ?? (blob as File).name ?? '',
      );
      const extra = options.dataURL && { dataURL: await blobToDataURL(file) };
      signal.throwIfAborted();
      return { file, width, height, ...extra };
    });

  return {
    blob,
    info,
    render,
    toBitmap,
    release: painter.release,
    close: () => {
      open.abort();
      calls.forEach((own) => own.abort());
      painter.release();
    },
  };
}
