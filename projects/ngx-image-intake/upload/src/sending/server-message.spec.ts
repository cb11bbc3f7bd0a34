import { graphql } from '../http/graphql';
import { multipart } from '../http/multipart';
import { pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

async function answer(transport, body, status = 400) {
  const { http, watch } = setUp();
  const seen = watch(transport);
  await pass();
  const request = http.expectOne('/up');
  request.flush(body, { status, statusText: 'Text' });
  await pass();
  return { ...seen, form: request.request.body };
}
const OURS = 'The server refused the file (HTTP 400).';

it.each([
  ['problem details', { type: 'about:blank', title: 'Bad Request', detail: 'Too dark.' }, 'Too dark.'],
  ['a title alone', { title: 'Too dark.', status: 400 }, 'Too dark.'],
  [
    'ASP.NET',
    { title: 'Errors occurred.', errors: { file: ['Too dark.', 'Blurred.'] } },
    'Too dark. Blurred.',
  ],
  ['Django REST framework', { image: ['Too dark.'] }, 'Too dark.'],
  ['FastAPI', { detail: [{ loc: ['body'], msg: 'Too dark.' }] }, 'Too dark.'],
  ['NestJS', { message: ['Too dark.'], error: 'Bad Request' }, 'Too dark.'],
  ['Google', { error: { code: 400, message: 'Too dark.' } }, 'Too dark.'],
  ['JSON that was read as text', '{"error":"Too dark."}', 'Too dark.'],
  ['plain text', ' Too\n dark. ', 'Too dark.'],
  ['a long text', '🙂'.repeat(5000), `${'🙂'.repeat(300)}…`],
  ['a page', '<!doctype html><h1>Bad Request</h1>', OURS],
  ['no words', { detail: 5, errors: [null], message: { a: 1 } }, OURS],
  ['no body', null, OURS],
])('reads %s', async (_name, body, message) => {
  const { error } = await answer(multipart({ url: '/up', serverMessage: true }), body);
  expect(error).toMatchObject({ code: 'upload-refused', status: 400, body, message });
  expect(error.key).toBe(message === OURS ? 'error.uploadRefused' : undefined);
});

it.each([
  ['is off by default', undefined, OURS],
  ["takes the app's function", (body, status) => `${body.detail} ${status}`, 'Too dark. 400'],
  ['outlives a function that throws', (body) => body.a.b, OURS],
])('%s', async (_name, serverMessage, message) => {
  const { error } = await answer(multipart({ url: '/up', serverMessage }), { detail: 'Too dark.' });
  expect(error.message).toBe(message);
});

describe('GraphQL', () => {
  const refusal = { data: { add: null }, errors: [{ message: 'Too dark.' }] };
  const fields = { operations: '{}', map: '{}' };

  it.each([
    ['graphql', () => graphql({ url: '/up', query: '' }), 'Too dark.'],
    ['serverMessage', () => multipart({ url: '/up', serverMessage: true }), 'Too dark.'],
    ['a form written by hand', () => multipart({ url: '/up', fields }), 'The upload failed: Too dark.'],
  ])('fails a 200 with errors, through %s', async (_name, transport, message) => {
    expect((await answer(transport(), refusal, 200)).error).toMatchObject({ code: 'upload-failed', message });
  });

  it('fails an answer with no data', async () => {
    expect((await answer(graphql({ url: '/up', query: '' }), {}, 200)).error.code).toBe('upload-failed');
  });

  it('leaves a null for the file among the variables, and gives the data', async () => {
    const variables = async () => ({ input: { album: 7 } });
    const transport = graphql({ url: '/up', query: 'mutation', variables, fileVariable: 'input.photos.0' });
    const { form, events } = await answer(transport, { data: { add: 1 }, errors: [] }, 200);
    expect(JSON.parse(form.get('operations')).variables).toEqual({ input: { album: 7, photos: [null] } });
    expect(JSON.parse(form.get('map'))).toEqual({ 0: ['variables.input.photos.0'] });
    expect(events.at(-1).response).toEqual({ add: 1 });
  });
});
