// Compiles the resampler and the JPEG decoder to WebAssembly, and bundles the render engine into one self-contained function.
import type { Transform } from 'assemblyscript/transform';
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { library, root } from './run';

const core = join(library, 'core');
/** In expressions. The kernels' helpers are smaller than this. */
const LARGEST_INLINED = 400;

function read(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** Leaves an unchanged file alone, so that watchers and caches stay calm. */
function update(path: string, text: string): void {
  if (read(path) !== text) writeFileSync(path, text);
}

/** Compiles an entry under `worker/assembly`, unless nothing in its folder has changed. */
async function compileKernels(entry: string, output: string): Promise<void> {
  const [source, target] = [join(core, 'worker/assembly', entry), join(core, 'worker', output)];
  const options = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--initialMemory', '1'];
  const sources = readdirSync(dirname(source)).filter((name) => name.endsWith('.ts'));
  const hash = createHash('sha256')
    .update([...sources.map((name) => read(join(dirname(source), name))), ...options].join())
    .digest('hex');
  if (read(target).includes(hash)) return;

  const { main } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  // AssemblyScript's own `@inline` on a function is not TypeScript, which the linter and the formatter read.
  const inlineHelpers = {
    afterCompile(module: InstanceType<typeof binaryen.Module>): void {
      binaryen.setAlwaysInlineMaxSize(LARGEST_INLINED);
      module.runPasses(['inlining']);
    },
  } as Transform;
  let base64 = '';
  const { error, stderr } = await main(
    [basename(source), '--baseDir', dirname(source), '--outFile', 'kernels.wasm', ...options],
    {
      transforms: [inlineHelpers],
      writeFile: (_, binary) => void (base64 = Buffer.from(binary).toString('base64')),
    },
  );
  if (error || !base64) throw new Error(String(stderr));
  update(
    target,
    `// Generated from assembly/${entry} (${hash}).\nexport const wasm: string = '${base64}';\n`,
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

await compileKernels('kernels.ts', 'kernels.generated.ts');
await compileKernels('jpeg/index.ts', 'jpeg/kernels.generated.ts');
await bundleEngine();
// The HEIC decoder holds the kernels too.
await import('./generate-decoders');
