import { Refusal, readAnyJson, sendJson, type Route } from './http';

const MOST_PRODUCTS = 1000;

/** Any JSON under an id, in memory. One with a `revision` must follow the one that is there. */
export function productRoutes(): Route[] {
  const products = new Map<string, unknown>();
  return [
    [
      /^GET \/api\/products\/([\w-]{1,64})$/,
      async (_request, response, [id]) => {
        if (!products.has(id)) throw new Refusal(404, 'There is no such product.');
        sendJson(response, 200, products.get(id));
      },
    ],
    [
      /^PUT \/api\/products\/([\w-]{1,64})$/,
      async (request, response, [id]) => {
        const product = await readAnyJson(request);
        if (!products.has(id) && products.size >= MOST_PRODUCTS) throw new Refusal(507, 'The shop is full.');
        const [last, next] = [products.get(id), product].map(revisionOf);
        if (last && next && next !== last + 1) throw new Refusal(409, 'The product has changed meanwhile.');
        products.set(id, product);
        sendJson(response, 200, product);
      },
    ],
  ];
}

function revisionOf(product: unknown): number | undefined {
  return (product as { revision?: number } | null | undefined)?.revision;
}
