import { TestBed } from '@angular/core/testing';
import { Subject, lastValueFrom, throwError, toArray } from 'rxjs';
import { provideImageIntake } from '../config/config';
import { FileReaderService } from './file-reader-service';

const all = (observable) => lastValueFrom(observable.pipe(toArray()));
const blob = new Blob(['"é"'], { type: 'text/plain' });
let reader;

beforeEach(() => {
  TestBed.configureTestingModule({ providers: [provideImageIntake({ limits: { maxBytes: 6 } })] });
  reader = TestBed.inject(FileReaderService);
});

it('emits each form once, and completes', async () => {
  expect(await all(reader.readAsDataURL(blob))).toEqual(['data:text/plain;base64,IsOpIg==']);
  expect(await all(reader.readAsText(blob))).toEqual(['"é"']);
  expect(await all(reader.readAsText(blob, 'iso-8859-2'))).toEqual(['"ĂŠ"']);
  expect(await all(reader.readAsJson(blob))).toEqual(['é']);
  expect(await all(reader.readAsBinaryString(blob))).toEqual(['"\xc3\xa9"']);
  expect([...new Uint8Array(await lastValueFrom(reader.readAsArrayBuffer(blob)))]).toEqual([
    34, 195, 169, 34,
  ]);
  expect(await all(reader.readBlobs([blob, blob], 'json'))).toMatchObject([
    [{ content: 'é' }, { content: 'é' }],
  ]);
});

it("takes the app's limit, unless the call has its own", async () => {
  const large = new Blob(['1234567']);
  await expect(all(reader.readAsText(large))).rejects.toMatchObject({ code: 'file-too-large' });
  expect(await all(reader.readAsText(large, { limits: { maxBytes: 7 } }))).toEqual(['1234567']);
});

it('stops reading on unsubscribing', async () => {
  const onProgress = jest.fn();
  reader.readAsDataURL(blob, { onProgress }).subscribe().unsubscribe();
  await all(reader.readAsText(blob));
  expect(onProgress).not.toHaveBeenCalled();
});

describe('readChunks', () => {
  const letters = new Blob(['abcdefgh']);

  it('emits what the consumer gives, afresh for each subscriber', async () => {
    const chunks = reader.readChunks(letters, 'text', (chunk, index) => [index + chunk], { chunkSize: 3 });
    for (let run = 0; run < 2; run++) expect(await all(chunks)).toEqual(['0abc', '1def', '2gh']);
  });

  it('waits for the consumer, and releases it on unsubscribing', async () => {
    const gate = new Subject();
    const onProgress = jest.fn();
    let subscription;
    await new Promise((resolve) => {
      subscription = reader
        .readChunks(letters, 'text', () => (resolve(), gate), { chunkSize: 3, onProgress })
        .subscribe();
    });
    await all(reader.readAsText(blob));
    expect([onProgress.mock.calls.length, gate.observed]).toEqual([1, true]);
    subscription.unsubscribe();
    expect(gate.observed).toBe(false);
  });

  it("ends with the consumer's error", () =>
    expect(all(reader.readChunks(letters, 'base64', () => throwError(() => 'full')))).rejects.toBe('full'));
});
