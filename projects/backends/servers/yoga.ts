import { createGraphQLError, createSchema, createYoga } from 'graphql-yoga';
import { REFUSED, listen } from './listen';

const typeDefs = `
  scalar File
  type Photo { url: String! }
  type Query { count: Int! }
  type Mutation { addPhoto(id: ID!, file: File!): Photo }
`;

export async function startYoga() {
  const photos = new Map();
  const addPhoto = async (_parent, { id, file }) => {
    if (file.name === REFUSED.name) throw createGraphQLError(REFUSED.message);
    const url = `/api/photos/${id}`;
    photos.set(url, Buffer.from(await file.arrayBuffer()));
    return { url };
  };
  const schema = createSchema({ typeDefs, resolvers: { Mutation: { addPhoto } } });
  const yoga = createYoga({ schema, logging: false, graphiql: false });
  const server = await listen((request, response) =>
    photos.has(request.url) ? response.end(photos.get(request.url)) : yoga(request, response),
  );
  return { ...server, count: async () => photos.size };
}
