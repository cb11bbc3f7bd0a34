import type { ImageSource, IntakeError } from 'ngx-image-intake/core';
import { isLocal, settledOf, type Picture } from './state/picture';
import type { LoadStored } from './work/app-callbacks';
import { loadFetching } from './work/work-code';

interface Preview {
  url: string | null;
  error?: IntakeError;
  release(): void;
}

/** Makes a URL for each picture whose preview is asked for, and releases it when the picture has gone. */
export class Previews {
  private readonly made = new Map<ImageSource, Preview>();

  /** `loaded` is called when `loadStored` has answered for a picture. */
  constructor(private readonly loaded: (source: ImageSource) => void) {}

  urlOf(picture: Picture, loadStored: LoadStored | null | undefined): string | null {
    const source = previewSource(picture);
    if (!source) return null;
    if (typeof source === 'string' && !loadStored) return source;
    const preview =
      this.made.get(source) ??
      (typeof source === 'string' ? this.fetched(source, loadStored) : objectUrl(source));
    this.made.set(source, preview);
    return preview.url;
  }

  errorOf(picture: Picture): IntakeError | null {
    return this.made.get(previewSource(picture) ?? '')?.error ?? null;
  }

  /** Lets a preview that failed be fetched again. */
  retry(picture: Picture): void {
    const source = previewSource(picture) ?? '';
    if (this.errorOf(picture) && this.made.delete(source)) this.loaded(source);
  }

  /** Releases all but the previews of these pictures. */
  keep(pictures: readonly Picture[]): void {
    if (!this.made.size) return;
    const wanted = new Set(pictures.map(previewSource));
    for (const [source, preview] of this.made) {
      if (!wanted.has(source) && this.made.delete(source)) preview.release();
    }
  }

  private fetched(url: string, loadStored: LoadStored | null | undefined): Preview {
    const controller = new AbortController();
    const answer = (preview: () => Preview): void => {
      if (controller.signal.aborted) return;
      this.made.set(url, preview());
      this.loaded(url);
    };
    const release = (): void => controller.abort();
    loadFetching()
      .then((fetchStored) => fetchStored(url, loadStored, controller.signal))
      .then(
        (file) => answer(() => (typeof file === 'string' ? { url: file, release } : objectUrl(file))),
        (error: IntakeError) => answer(() => ({ url: null, error, release })),
      );
    return { url: null, release };
  }
}

/** The smallest file or URL that shows a picture. */
export function previewSource(picture: Picture): ImageSource | undefined {
  const settled = settledOf(picture);
  if (!settled) return picture.state === 'preparing' ? picture.roughCopy : undefined;
  if (!isLocal(settled)) return settled.thumbnail ?? settled.url;
  return settled.making?.preview ?? settled.parts[0].file;
}

function objectUrl(blob: Blob): Preview {
  try {
    const url = URL.createObjectURL(blob);
    return { url, release: () => URL.revokeObjectURL(url) };
  } catch {
    // jsdom has no object URLs.
    return { url: null, release: () => undefined };
  }
}
