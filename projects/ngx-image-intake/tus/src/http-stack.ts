import { IntakeError } from 'ngx-image-intake/core';
import type { UploadContext, UploadRequest } from 'ngx-image-intake/upload';
import type { HttpResponse, HttpStack } from 'tus-js-client';

/** The statuses with which a tus server says that it has no such upload. */
const GONE = [403, 404, 410];

/** A wrong offset, an expired upload, a lock that a cut request still holds. */
const OUT_OF_STEP = [404, 409, 410, 423];
const outOfStep = /* @__PURE__ */ new WeakSet<object>();

/** Whether asking the server anew will settle a refusal. A refused creation is never of this kind. */
export function isOutOfStep(error: IntakeError): boolean {
  return outOfStep.has(error);
}

/** Sends tus-js-client's requests through `HttpClient`. `base` is the request that creates an upload. */
export function httpStack(context: UploadContext, base: Omit<UploadRequest, 'method'>): HttpStack {
  return {
    getName: () => 'HttpClient',
    createRequest: (method, url) => {
      const headers = { ...base.headers };
      let onBytes: ((bytes: number) => void) | undefined;
      return {
        getMethod: () => method,
        getURL: () => url,
        getHeader: (name) => headers[name],
        setHeader: (name, value) => (headers[name] = value),
        setProgressHandler: (handler) => (onBytes = handler),
        getUnderlyingObject: () => undefined,
        // The try's signal ends the request.
        abort: () => Promise.resolve(),
        send: async (body: Blob | null) => {
          try {
            const response = await context.request({
              ...base,
              method,
              url: method === 'POST' ? base.url : asAppsWriteIt(url),
              headers,
              body,
              responseType: 'text',
              onProgress: (share) => onBytes?.(share * (body?.size ?? 0)),
            });
            return reply(response.status, (name) => {
              const value = response.headers.get(name) ?? undefined;
              // An interceptor or a redirect may have moved the request from where tus-js-client thinks it went.
              return value && name === 'Location'
                ? new URL(value, new URL(response.url ?? url, url)).href
                : value;
            });
          } catch (error) {
            // tus-js-client starts from nothing after any refused HEAD, even a 503, so it hears only of these.
            const status = (error instanceof IntakeError && error.status) || 0;
            if (method === 'HEAD' && GONE.includes(status)) return reply(status, () => undefined);
            if (method !== 'POST' && OUT_OF_STEP.includes(status)) outOfStep.add(error as IntakeError);
            throw error;
          }
        },
      };
    },
  };
}

/** Interceptors tend to know the app's own server by a URL that starts with a slash. */
export function asAppsWriteIt(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return origin === new URL(document.baseURI).origin && !pathname.startsWith('//') ? pathname + search : url;
}

function reply(status: number, getHeader: HttpResponse['getHeader']): HttpResponse {
  return { getStatus: () => status, getHeader, getBody: () => '', getUnderlyingObject: () => undefined };
}
