import type { HttpStack } from 'tus-js-client';
import type { Conversation } from './conversation';

/** Hands tus-js-client's requests to a conversation, which knows where they go. */
export function httpStack(conversation: Conversation): HttpStack {
  return {
    getName: () => 'HttpClient',
    createRequest: (method, url) => {
      const headers: Record<string, string> = {};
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
          const onProgress = (share: number): void => onBytes?.(share * (body?.size ?? 0));
          const reply = await conversation.send({ method, headers, body, onProgress });
          return {
            getStatus: () => reply.status,
            getHeader: (name) => reply.headers[name],
            getBody: () => '',
            getUnderlyingObject: () => undefined,
          };
        },
      };
    },
  };
}
