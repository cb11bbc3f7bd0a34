import { ɵforTry as forTry, type WithAsync, type ɵJobContext as JobContext } from 'ngx-image-intake/upload';
import { Upload, type DetailedError, type UploadOptions } from 'tus-js-client';
import { Conversation, protocolError, mayResume } from './conversation';
import { fingerprint } from './fingerprint';
import { httpStack } from './http-stack';
import type { TusOptions, TusUpload } from './options';
import { Place, type TusState } from './place';
import { whileSending } from './resume-record';

/** The part of the transport that loads on need. */
export const sender = { send, discard, mayResume };

/** In a Cordova or Capacitor app, tus-js-client's own reader gives byte arrays, which `HttpClient` would send as JSON. */
const SLICER: UploadOptions['fileReader'] = {
  openFile: async (file: File) => ({
    size: file.size,
    slice: async (start, end) => ({ value: file.slice(start, end), done: end >= file.size }),
    close: () => undefined,
  }),
};

/** Makes one try. */
async function send(
  options: WithAsync<TusOptions>,
  file: File,
  context: JobContext<TusState>,
): Promise<TusUpload> {
  const { state, signal } = context;
  const url = await forTry(options.url, file, context);
  const endpoint = new URL(url, document.baseURI).href;
  const metadata = {
    filename: file.name,
    filetype: file.type,
    ...(await forTry(options.metadata, file, context)),
  };
  signal.throwIfAborted();
  followEndpoint(context, endpoint);
  // A server may move a finished upload away, so there is nothing to ask it.
  if (state.verdict === 'accepted' && state.address && !state.recorded) return { url: state.address.url };
  // Pages served over plain HTTP have no `crypto.subtle`.
  if (options.remember !== false && crypto.subtle) {
    state.fingerprint ??= await fingerprint(file, endpoint, metadata, context);
  }

  const sendAs = async (alone: boolean): Promise<TusUpload> => {
    signal.throwIfAborted();
    const place = new Place(context, alone);
    // The last page may have gone between removing the record and noting the success.
    place.checkOwner(context.restored);
    place.adopt(url);
    const conversation = new Conversation({ ...options, url }, file, context, place);
    await transfer(file, context, conversation, {
      endpoint,
      metadata,
      chunkSize: options.chunkSize ?? 5_242_880,
    });
    place.dropRecord();
    await context.save();
    return { url: state.address?.url as string };
  };
  return state.fingerprint ? whileSending(state.fingerprint, sendAs) : sendAs(false);
}

/** Deletes a cancelled upload and its record. */
async function discard(
  options: WithAsync<TusOptions>,
  file: File,
  context: JobContext<TusState>,
): Promise<void> {
  const place = new Place(context, false);
  place.checkOwner();
  place.dropRecord();
  const { address } = context.state;
  if (address) await new Conversation({ ...options, url: address.path }, file, context, place).terminate();
}

/** A `url` function may name another endpoint than on the last try. Its query may change freely, for a token. */
function followEndpoint(context: JobContext<TusState>, url: string): void {
  const { state } = context;
  const [endpoint] = url.split('?');
  if (state.endpoint && state.endpoint !== endpoint) {
    const place = new Place(context, false);
    place.checkOwner();
    place.leave();
    state.fingerprint = undefined;
  }
  state.endpoint = endpoint;
}

function transfer(
  file: File,
  context: JobContext<TusState>,
  conversation: Conversation,
  settings: { endpoint: string; metadata: Record<string, string>; chunkSize: number },
): Promise<void> {
  const { state, signal } = context;
  return new Promise((resolve, reject) => {
    const upload = new Upload(file, {
      ...settings,
      uploadUrl: state.address?.url,
      httpStack: httpStack(conversation),
      fileReader: SLICER,
      retryDelays: null,
      storeFingerprintForResuming: false,
      // On fetch the first report is a 0 that nothing follows until a chunk is through.
      onProgress: (loaded) => context.progress(loaded || undefined),
      onSuccess: () => resolve(),
      onError: (error) => reject((error as DetailedError).causingError ?? protocolError(error)),
    });
    signal.addEventListener('abort', () => {
      void upload.abort();
      reject(signal.reason);
    });
    upload.start();
  });
}
