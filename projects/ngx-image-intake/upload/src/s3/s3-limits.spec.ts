import { NEVER, Observable, of } from 'rxjs';
import { s3Multipart, s3Put } from '../public-api';
import { file, pass, setUp, useFakeClock } from '../upload.fixture';

useFakeClock();

const GB = 1024 ** 3;
const huge = (size) =>
  Object.defineProperties(file(), {
    size: { value: size },
    slice: { value: (start, end) => ({ size: Math.min(end, size) - start }) },
  });
const callbacks = {
  create: () => of({ key: 'k', uploadId: 'u' }),
  signPart: () => NEVER,
  complete: () => NEVER,
};

describe("S3's limits", () => {
  it('refuses over 5 GiB in one request before it signs', async () => {
    const sign = jest.fn();
    const seen = setUp().watch(s3Put({ sign }), huge(5 * GB + 1));
    await pass();
    expect(seen.error).toMatchObject({ code: 'file-too-large', limit: 5 * GB });
    expect(sign).not.toHaveBeenCalled();
  });

  it.each([5 * 1024 ** 2 - 1, 5 * GB + 1])('refuses a part size of %d', (partSize) => {
    expect(() => s3Multipart({ ...callbacks, partSize })).toThrow('partSize');
  });

  it('grows the parts to keep within 10,000', async () => {
    const signPart = jest.fn(() => NEVER);
    setUp().watch(s3Multipart({ ...callbacks, signPart }), huge(100 * GB));
    await pass();
    expect(
      signPart.mock.calls.map(([{ partNumber, size }]) => [partNumber, Math.ceil((100 * GB) / size)]),
    ).toEqual([1, 2, 3, 4].map((partNumber) => [partNumber, 10_000]));
  });
});

describe("S3's callbacks", () => {
  it('times out one that never answers, and unsubscribes', async () => {
    const teardown = jest.fn();
    const seen = setUp().watch(s3Put({ sign: () => new Observable(() => teardown), retries: 0 }));
    await pass(30_000);
    expect(seen.error.code).toBe('upload-stalled');
    expect(teardown).toHaveBeenCalledTimes(1);
  });

  it('names an answer without a URL', async () => {
    const seen = setUp().watch(s3Put({ sign: () => ({ uploadUrl: '/x' }) }));
    await pass();
    expect(seen.error).toMatchObject({ code: 'upload-failed', message: 'The signing callback gave no url.' });
  });
});
