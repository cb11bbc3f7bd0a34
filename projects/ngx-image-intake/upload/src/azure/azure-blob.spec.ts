import { HttpErrorResponse, HttpHeaders, HttpResponse } from '@angular/common/http';
import { of, throwError } from 'rxjs';
import { presignedRequest } from '../sending/presigned-request';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';
import { azureBlob } from './azure-blob';

jest.mock('../sending/presigned-request');
useFakeClock();

/** Uploads 1000 bytes in two blocks. Azure refuses the requests with these numbers, as `[status, code]`. */
async function upload(refusals, options = {}) {
  const queries = [];
  jest.mocked(presignedRequest).mockImplementation(({ url }) => {
    const [status, code] = refusals[queries.push(url.replace(/.*sig=1&?(comp=)?/, ''))] ?? [];
    const error = `<Error><Code>${code}</Code></Error>`;
    return status
      ? throwError(() => new HttpErrorResponse({ status, error, headers: new HttpHeaders() }))
      : of(new HttpResponse({ status: 201 }));
  });
  const seen = setUp().watch(
    azureBlob({ sign: () => ({ url: '/a?sig=1' }), blockSize: 600, ...options }),
    file(),
  );
  await pass(10_000);
  return { ...seen, queries };
}
const [FIRST, SECOND, LIST] = ['block&blockid=MDAwMDAx', 'block&blockid=MDAwMDAy', 'blocklist'];

it.each([
  ['only the missing block', { 2: [500, 'OperationTimedOut'] }, [FIRST, SECOND, SECOND, LIST]],
  [
    'all blocks once Azure has dropped them',
    { 3: [400, 'InvalidBlockList'] },
    [FIRST, SECOND, LIST, FIRST, SECOND, LIST],
  ],
])('sends %s again', async (_name, refusals, expected) => {
  const { queries, events } = await upload(refusals);
  expect([queries, events.at(-1).response]).toEqual([expected, { url: '/a' }]);
});

it('sends nothing again when only `complete` failed', async () => {
  const complete = jest.fn().mockRejectedValueOnce({ status: 503 }).mockResolvedValue('record');
  const { queries, events } = await upload({}, { complete, blockSize: 1000 });
  expect([queries, events.at(-1).response]).toEqual([[''], 'record']);
});

it("fails with Azure's code when a new signature is refused too", async () => {
  const refusal = [403, 'AuthorizationPermissionMismatch'];
  const { error } = await upload({ 1: refusal, 2: refusal }, { blockSize: 1000 });
  expect(error).toMatchObject({ status: 403, message: expect.stringContaining(`${refusal[1]}`) });
});

it('does not spread the blocks of a file over two blobs', async () => {
  let blob = 0;
  const { error } = await upload(
    { 2: [403, 'AuthenticationFailed'] },
    { sign: () => ({ url: `/${blob++}?sig=1` }) },
  );
  expect(error.message).toContain('named another blob');
});
