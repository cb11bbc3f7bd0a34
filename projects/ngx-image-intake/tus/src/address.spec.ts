/** @jest-environment node */
import { addressOf, guessAddress } from './address';

describe("an upload's address, for the interceptors", () => {
  it.each([
    ['/files', 'https://app/files', 'https://app/files/1', '/files/1'],
    ['/files/', 'https://api/v1/files/?token=t', 'https://api/v1/files/1?a=b', '/files/1?a=b'],
    ['files', 'https://api/v1/files', 'https://api/v1/files/1', 'files/1'],
    ['api/files', 'https://app/shop/api/files', 'https://app/shop/api/parts/1', 'api/parts/1'],
    ['/files', 'https://app/files', 'https://app/store/1', '/store/1'],
    ['@api/files', 'https://api/v1/files', 'https://api/v1/files/1', '@api/files/1'],
    ['https://app/files', 'https://app/files', 'https://app/files/1', 'https://app/files/1'],
    ['/files', 'https://api/v1/files', 'https://api/other/1', 'https://api/other/1'],
    ['/files', 'https://app/files', 'https://store/files/1', 'https://store/files/1'],
    ['/files', 'https://app/files', 'https://app//store/1', 'https://app//store/1'],
  ])('of %s, sent to %s, with the answer %s, is %s', (endpoint, sentTo, url, path) => {
    expect(addressOf(url, endpoint, sentTo)).toMatchObject({ url, path });
  });

  it.each([
    ['https://app/files/1', '/files/1'],
    ['https://api/v1/files/1', '/files/1'],
    ['https://app/store/1', '/store/1'],
    ['https://store/1', 'https://store/1'],
  ])('is guessed for an old record of %s', (url, path) => {
    expect(guessAddress(url, '/files', 'https://app/').path).toBe(path);
  });
});
