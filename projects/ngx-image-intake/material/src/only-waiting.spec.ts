/** @jest-environment node */
import { isOnlyWaiting } from './only-waiting';

it.each([
  ['an upload', { uploading: true }, true, true],
  ['the first pick of a required field', { preparing: true, required: true }, true, true],
  ['a pick that may be the last one needed', { preparing: true, minFiles: {} }, true, true],
  ['a failed upload beside an open one', { uploading: true, uploadFailed: true }, true, false],
  ["an error of the app's beside an upload", { uploading: true, own: true }, true, false],
  ['a pick that waits for Try again', { preparing: true }, false, false],
  ['an empty required field', { required: true }, false, false],
  ['no error, which leaves it to the matcher', null, true, false],
])('%s', (_name, errors, isBusy, expected) => {
  expect(isOnlyWaiting(errors, isBusy)).toBe(expected);
});
