import { useCapacitor } from './capacitor-bridge';
import { expect, makeNoise, sha256, test } from './test';

const OVER_HTTP_CLIENT = ['multipart', 'raw', 'base64', 'tus', 'api', 'graphql'];
const PRESIGNED = ['s3-put', 's3-post', 's3-multipart', 'azure'];
const IN_PIECES = ['tus', 's3-multipart', 'azure'];

for (const query of [
  ...[...OVER_HTTP_CLIENT, ...PRESIGNED].map((to) => ({ to })),
  { to: 'tus', fetch: '' },
  { to: 'multipart', fetch: '' },
]) {
  const { to } = query;
  test(`${to} delivers the bytes through CapacitorHttp${'fetch' in query ? ', on fetch' : ''}`, async ({
    page,
    line,
    open,
  }) => {
    const requests = await useCapacitor(page, { api: `http://127.0.0.1:${line.vendorPort}` });
    await open(query);
    const { buffer } = await makeNoise('a.png', IN_PIECES.includes(to) ? 1350 : 16);
    await page.route('**/a.png', (route) => route.fulfill({ body: buffer, contentType: 'image/png' }));
    const url = await page.evaluate(async () => {
      let last;
      await app.uploads
        .upload(await (await fetch('/a.png')).blob(), app.transport)
        .forEach((event) => (last = event));
      return app.urlOf(last.response);
    });
    expect(sha256(await line.read(url.replace('/api/tus/', '/api/files/')))).toBe(sha256(buffer));
    expect(JSON.stringify(requests).length).toBeGreaterThan(buffer.length);
  });
}

for (const to of ['api', 'graphql', 'multipart']) {
  test(`${to} takes no refusal for a success, through CapacitorHttp`, async ({ page, line, open }) => {
    await useCapacitor(page, { api: `http://127.0.0.1:${line.vendorPort}` });
    await open({ to });
    line.fault = () => 'expired';
    await page.setInputFiles('input[type=file]', await makeNoise('a.png'));
    await expect(page.locator('intake-field-tile')).toContainText(/sign in/i);
    expect(await page.evaluate(() => app.photos.valid)).toBe(false);
  });
}
