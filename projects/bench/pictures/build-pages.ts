import { build } from 'esbuild';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loaderAttribute } from '../../tools/loader-attribute';
import { root } from '../../tools/run';

/** Bundles each of the pages that need no Angular build into a folder of its name. */
export async function buildPages(folder: string): Promise<void> {
  for (const name of ['stored', 'bytes', 'first', 'crop', 'heic', 'memory']) {
    await build({
      entryPoints: [join(root, `projects/bench/pictures/pages/${name}-page.ts`)],
      outdir: join(folder, name),
      bundle: true,
      minify: true,
      splitting: true,
      format: 'esm',
      publicPath: `/${name}`,
      plugins: [loaderAttribute],
      logLevel: 'error',
    });
    const html = `<!doctype html><body><script type="module" src="${name}-page.js"></script>`;
    writeFileSync(join(folder, name, 'index.html'), html);
  }
  const library = 'browser-image-compression.js';
  copyFileSync(
    join(root, 'node_modules/browser-image-compression/dist', library),
    join(folder, 'first', library),
  );
}
