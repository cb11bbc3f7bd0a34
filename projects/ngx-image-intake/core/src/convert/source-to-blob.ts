import { IntakeError } from '../errors/intake-error';
import type { IntakeLimits } from '../errors/limits';
import { makeFile } from '../files/files';
import { nameInURL } from '../files/name-in-url';
import { toRealBlob } from '../files/to-real-blob';
import type { ImageSource } from '../inspect/image-info';
import { assertSize } from '../read/assert-size';
import { fetchPastCache } from './fetch-past-cache';
import { isDataURL } from './parse-data-url';
import { dataURLToBlob } from './to-blob';

/** How a JPEG, PNG, GIF and WebP start. Taken for a URL, the whole picture would go out in a request's path. */
const BARE_BASE64 = /^(\/9j\/|iVBOR|R0lGOD|UklGR)[\w+/\s-]{32}/;

/** The untouched bytes of a Blob, a data URL or a URL. What is fetched comes as a File, named after its URL. */
export async function sourceToBlob(
  source: ImageSource,
  { signal, limits }: { signal?: AbortSignal; limits?: IntakeLimits } = {},
): Promise<Blob> {
  signal?.throwIfAborted();
  if (!source || (typeof source !== 'string' && typeof source.size !== 'number')) {
    throw new IntakeError('invalid-options', 'The source must be a Blob, a data URL or a URL.', {
      key: 'error.setup',
    });
  }
  if (typeof source === 'string' && !isDataURL(source)) {
    if (!BARE_BASE64.test(source)) return fetchFile(source, signal, limits);
    throw new IntakeError(
      'invalid-data-url',
      'This is bare base64. Pass it through base64StringToBlob first.',
      { key: 'error.setup' },
    );
  }
  const blob = typeof source === 'string' ? dataURLToBlob(source) : source;
  assertSize(blob.size, limits);
  return toRealBlob(blob, signal);
}

async function fetchFile(url: string, signal?: AbortSignal, limits?: IntakeLimits): Promise<File> {
  let response: Response | undefined;
  let reader: ReadableStreamDefaultReader<Uint8Array<ArrayBuffer>> | undefined;
  try {
    response = await fetch(url, { signal }).catch(() => {
      signal?.throwIfAborted();
      return fetchPastCache(url, { signal });
    });
    const { ok, status, headers, body } = response;
    reader = body?.getReader();
    if (!ok)
      throw new IntakeError('fetch-failed', `The picture's server answered ${status}.`, {
        status,
        key: 'error.notServed',
        params: { status },
      });
    assertSize(Number(headers.get('content-length')), limits);
    // The header may be missing, or may count compressed bytes.
    const parts: BlobPart[] = [];
    for (let size = 0, part; (part = (await reader?.read())?.value); parts.push(part)) {
      assertSize((size += part.length), limits);
    }
    return makeFile(parts, nameInURL(url) ?? 'image', { type: headers.get('content-type') ?? '' });
  } catch (cause) {
    reader?.cancel().catch(() => undefined);
    const blocked = !response && (await answersWithoutCors(url, signal));
    signal?.throwIfAborted();
    if (cause instanceof IntakeError) throw cause;
    throw blocked
      ? new IntakeError('cors-blocked', "The picture's site does not share it with this one (CORS).", {
          cause,
          key: 'error.notShared',
        })
      : new IntakeError('fetch-failed', 'The picture could not be fetched. Check the connection.', {
          cause,
          key: 'error.notLoaded',
        });
  }
}

/** A browser reports a CORS refusal and a dead network alike. Only the first answers an opaque request. */
function answersWithoutCors(url: string, signal?: AbortSignal): Promise<boolean> {
  return fetch(url, { method: 'HEAD', mode: 'no-cors', signal }).then(
    ({ type }) => type === 'opaque',
    () => false,
  );
}
