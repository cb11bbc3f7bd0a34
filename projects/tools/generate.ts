// Compiles the resampler to WebAssembly, and bundles the render engine into one self-contained function.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import './generate-decoders';
import { library, root } from './run';

const core = join(library, 'core');

function read(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** Leaves an unchanged file alone, so that watchers and caches stay calm. */
function update(path: string, text: string): void {
  if (read(path) !== text) writeFileSync(path, text);
}

async function compileKernels(): Promise<void> {
  const source = read(join(core, 'worker/assembly/kernels.ts'));
  const target = join(core, 'worker/kernels.generated.ts');
  const options = { optimizeLevel: 3, enable: ['simd'], runtime: 'stub', noAssert: true, initialMemory: 1 };
  const hash = createHash('sha256')
    .update(source + JSON.stringify(options))
    .digest('hex');
  if (read(target).includes(hash)) return;

  const { compileString } = await import('assemblyscript/asc');
  const { error, stderr, binary } = await compileString(source, options as never);
  if (error || !binary) throw new Error(String(stderr));
  const base64 = Buffer.from(binary).toString('base64');
  update(
    target,
    `// Generated from assembly/kernels.ts (${hash}).\nexport const wasm: string = '${base64}';\n`,
  );
}

async function bundleEngine(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: [join(core, 'worker/engine.ts')],
    bundle: true,
    minify: true,
    format: 'iife',
    // The worker is started from this function's text. With no newer syntax left in it,
    // an app's bundler has no reason to point it at helpers that the worker would lack.
    target: 'es2016',
    write: false,
  });
  const body = outputFiles[0].text;
  update(
    join(core, 'src/render/engine.generated.ts'),
    `// @ts-nocheck\n// Generated from core/worker.\nexport function createEngine(scope: unknown): void {\n${body}}\n`,
  );
  mkdirSync(join(root, 'tmp'), { recursive: true });
  update(join(root, 'tmp/intake-worker.js'), `(function (scope) {\n${body}})(self);\n`);
}

await compileKernels();
await bundleEngine();
