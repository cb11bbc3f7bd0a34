import type { HttpResponse } from '@angular/common/http';
import { IntakeError } from 'ngx-image-intake/core';
import {
  ɵserverRequest as serverRequest,
  ɵrandomKey as randomKey,
  type UploadRequest,
  type ɵJobContext as JobContext,
} from 'ngx-image-intake/upload';
import { addressOf } from './address';
import type { TusSettings } from './options';
import type { Place, TusState } from './place';

/** One of tus-js-client's requests. */
export type TusRequest = Pick<UploadRequest, 'method' | 'headers' | 'body' | 'onProgress'>;

/** What tus-js-client is told. After a 404 for the offset, it creates a new upload. */
export interface TusReply {
  status: number;
  headers: Record<string, string>;
}

const START_ANEW: TusReply = { status: 404, headers: {} };

/** A wrong offset, an expired upload, a lock that a cut request still holds, a store that failed in mid-chunk. */
const OUT_OF_STEP = [404, 409, 410, 423, 500];
/** The statuses that speak of the moment, the session or a proxy, and not of the upload. */
const NO_VERDICT = [401, 408, 409, 423, 429, 502, 503, 504];

const outOfStep = /* @__PURE__ */ new WeakSet<object>();

/** Whether asking the server anew may settle a failure. A refused creation is never of this kind. */
export function mayResume(error: IntakeError): boolean {
  return outOfStep.has(error);
}

/**
 * Sends one try's requests through `HttpClient`, and judges the answers. tus-js-client alone would take a complete
 * offset for a stored file, start from nothing after any refused HEAD, and repeat a chunk for ever.
 */
export class Conversation {
  constructor(
    private readonly options: TusSettings,
    private readonly file: File,
    private readonly context: JobContext<TusState>,
    private readonly place: Place,
  ) {}

  send(request: TusRequest): Promise<TusReply> {
    if (request.method === 'POST') return this.create(request);
    return request.method === 'HEAD' ? this.findOffset(request) : this.sendChunk(request);
  }

  /** Asks the server to delete the upload. */
  terminate(): Promise<unknown> {
    return this.toUpload({ method: 'DELETE' });
  }

  private async create(request: TusRequest): Promise<TusReply> {
    const { context, file } = this;
    const base = await serverRequest(this.options, file, context, context.requestKey());
    const headers = { ...base.headers, ...request.headers };
    const response = await context.request({ ...base, ...request, headers, responseType: 'text' });
    const location = response.headers.get('Location');
    if (!location) throw protocolError();
    // An interceptor or a redirect may have moved the request.
    const cameFrom = new URL(response.url ?? base.url, document.baseURI).href;
    const url = new URL(location, cameFrom).href;
    this.place.take(addressOf(url, base.url, context.sentTo(response) ?? cameFrom));
    if (!file.size) context.state.verdict = 'accepted';
    return { status: response.status, headers: { Location: url } };
  }

  private async findOffset(request: TusRequest): Promise<TusReply> {
    const { state, retried, signal } = this.context;
    const { size } = this.file;
    let response: HttpResponse<unknown>;
    try {
      response = await this.toUpload(request);
    } catch (error) {
      const status = statusOf(error);
      if (status < 500 && isVerdict(error)) return this.leave();
      // An address that failed a whole run and fails again is given up, once the endpoint grants a new one.
      if (retried && state.unreachable && !signal.aborted && status !== 401) {
        this.context.renewRequestKey();
        return START_ANEW;
      }
      state.unreachable = true;
      throw error;
    }
    state.unreachable = undefined;
    const offset = numberIn(response, 'Upload-Offset');
    if (!(offset <= size) || numberIn(response, 'Upload-Length') !== size) return this.leave();
    if (offset === size && !(await this.isAccepted())) {
      await this.terminate().catch(() => undefined);
      return this.leave();
    }
    return { status: 200, headers: { 'Upload-Offset': `${offset}`, 'Upload-Length': `${size}` } };
  }

  /** A server has all the bytes before it judges the file, and keeps them when it refuses it. */
  private async isAccepted(): Promise<boolean> {
    const { state } = this.context;
    if (state.verdict) return state.verdict === 'accepted';
    // The answer was lost. An empty last chunk asks for it again.
    const headers = {
      'Upload-Offset': `${this.file.size}`,
      'Content-Type': 'application/offset+octet-stream',
    };
    try {
      await this.toUpload({ method: 'PATCH', headers, body: this.file.slice(0, 0) });
    } catch (error) {
      if (!isVerdict(error)) throw error;
      // Some servers take no chunk for a finished upload, and say so.
      const said = String((error as IntakeError).body);
      if (!/already (been )?(complete|finished)|completed upload/i.test(said)) return false;
    }
    state.verdict = 'accepted';
    return true;
  }

  private async sendChunk(request: TusRequest): Promise<TusReply> {
    const { state } = this.context;
    const start = Number(request.headers?.['Upload-Offset']);
    const end = start + (request.body as Blob).size;
    state.verdict = undefined;
    let response: HttpResponse<unknown>;
    try {
      response = await this.toUpload(request);
    } catch (error) {
      if (end === this.file.size && isVerdict(error)) {
        state.verdict = 'refused';
        this.place.dropRecord();
      }
      throw error;
    }
    const offset = numberIn(response, 'Upload-Offset');
    if (Number.isNaN(offset)) throw protocolError();
    if (offset <= start || offset > end) {
      const message = `The tus server answered a chunk from byte ${start} to ${end} with the offset ${offset}.`;
      const error = new IntakeError('upload-failed', message, {
        status: response.status,
        key: 'error.uploadUnconfirmed',
      });
      outOfStep.add(error);
      throw error;
    }
    if (offset === this.file.size) state.verdict = 'accepted';
    return { status: response.status, headers: { 'Upload-Offset': `${offset}` } };
  }

  private async toUpload(request: TusRequest): Promise<HttpResponse<unknown>> {
    const { context } = this;
    // The offset makes these requests safe to repeat. Under a shared key, middleware would give all one answer.
    const base = await serverRequest(this.options, this.file, context, randomKey(), {
      'Tus-Resumable': '1.0.0',
    });
    const headers = { ...base.headers, ...request.headers };
    const url = context.state.address?.path ?? '';
    context.signal.throwIfAborted();
    try {
      return await context.request({ ...base, ...request, url, headers, responseType: 'text' });
    } catch (error) {
      if (OUT_OF_STEP.includes(statusOf(error))) outOfStep.add(error as IntakeError);
      throw error;
    }
  }

  private leave(): TusReply {
    this.context.signal.throwIfAborted();
    this.place.leave();
    return START_ANEW;
  }
}

function statusOf(error: unknown): number {
  return (error instanceof IntakeError && error.status) || 0;
}

function isVerdict(error: unknown): boolean {
  const status = statusOf(error);
  return status > 0 && !NO_VERDICT.includes(status);
}

function numberIn({ headers }: HttpResponse<unknown>, name: string): number {
  return Number(/^\d+$/.exec(headers.get(name) ?? '')?.[0]);
}

export function protocolError(cause?: Error): IntakeError {
  const message =
    'The server did not answer as a tus server does, or its CORS rules hide Location, Upload-Offset or Upload-Length.';
  return new IntakeError('upload-failed', message, { cause, key: 'error.uploadUnconfirmed' });
}
