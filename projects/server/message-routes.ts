import { readAnyJson, sendJson, type Route } from './http';

const MOST_MESSAGES = 50;

/** One conversation, in memory. Each answer is all of it. */
export function messageRoutes(): Route[] {
  let messages: unknown[] = [];
  return [
    [/^GET \/api\/messages$/, async (_request, response) => sendJson(response, 200, messages)],
    [
      /^POST \/api\/messages$/,
      async (request, response) => {
        const message = await readAnyJson(request);
        messages = [...messages, message].slice(-MOST_MESSAGES);
        sendJson(response, 201, messages);
      },
    ],
  ];
}
