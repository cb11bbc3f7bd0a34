/** @jest-environment node */
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';

const page = readFileSync('docs/upload-servers.md', 'utf8');
const blockWith = (text) => page.split(/```\w*/).find((block) => block.includes(text));

it("signs the type and the size in the docs' signPut, and refuses a page", async () => {
  // Signing makes no request.
  const local =
    "$&region: 'x', endpoint: 'http://127.0.0.1', credentials: { accessKeyId: 'a', secretAccessKey: 'b' },";
  const source = blockWith('function signPut').replace('new S3Client({', local);
  const module = { exports: {} };
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', 'keyFor', code)(module, jest.requireActual, (key) => key);
  const { signPut } = module.exports as Record<string, (...args) => Promise<{ url }>>;

  const { url } = await signPut('key', 100, 'image/png');
  expect(new URL(url).searchParams.get('X-Amz-SignedHeaders')).toBe('content-length;content-type;host');
  await expect(signPut('key', 100, 'text/html')).rejects.toThrow('not allowed');
});
