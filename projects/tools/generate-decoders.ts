// Bundles the HEIC and TIFF decoders, without their libraries, into one self-contained function each.
import { build } from 'esbuild';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run';

for (const [format, entry, output] of [
  ['heic', 'decode', 'decode'],
  ['heic', 'platform/decode', 'platform-decode'],
  ['tiff', 'decode', 'decode'],
]) {
  const folder = join(root, 'projects/ngx-image-intake', format);
  const { outputFiles } = await build({
    entryPoints: [join(folder, `worker/${entry}.ts`)],
    bundle: true,
    minify: true,
    globalName: 'bundle',
    // Newer syntax would be rewritten by an app's bundler, with helpers that the worker lacks.
    target: 'es2016',
    write: false,
  });
  const target = join(folder, `src/${output}.generated.ts`);
  const text = `// @ts-nocheck
// Generated from ../worker.
export function createDecode(): (library: unknown, request: unknown) => Promise<unknown> {
${outputFiles[0].text}return bundle.decode;
}
`;
  if (!existsSync(target) || readFileSync(target, 'utf8') !== text) writeFileSync(target, text);
}
