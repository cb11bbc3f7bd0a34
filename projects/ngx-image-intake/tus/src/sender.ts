import { ɵforFile as forFile, type ɵJobContext as JobContext } from 'ngx-image-intake/upload';
import { Upload, type DetailedError } from 'tus-js-client';
import { Conversation, protocolError, mayResume } from './conversation';
import { fingerprint } from './fingerprint';
import { httpStack } from './http-stack';
import type { TusOptions, TusUpload } from './options';
import { Place, type TusState } from './place';
import { whileSending } from './resume-record';

/** The part of the transport that loads on need. */
export const sender = { send, discard, mayResume };

/** Makes one try. */
async function send(options: TusOptions, file: File, context: JobContext<TusState>): Promise<TusUpload> {
  const { state, signal } = context;
  const url = forFile(options.url, file);
  const endpoint = new URL(url, document.baseURI).href;
  const metadata = { filename: file.name, filetype: file.type, ...forFile(options.metadata, file) };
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
async function discard(options: TusOptions, file: File, context: JobContext<TusState>): Promise<void> {
  const place = new Place(context, false);
  place.checkOwner();
  place.dropRecord();
  if (context.state.address) await new Conversation(options, file, context, place).terminate();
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
