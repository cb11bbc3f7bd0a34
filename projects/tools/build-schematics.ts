import { buildSync } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes `ng add` to a folder as CommonJS, which is what the CLI loads. */
export function buildSchematics(source: string, target: string): void {
  buildSync({
    entryPoints: [join(source, 'ng-add/index.ts')],
    outfile: join(target, 'ng-add/index.cjs'),
    bundle: true,
    packages: 'external',
    platform: 'node',
  });
  for (const name of ['collection.json', 'ng-add/schema.json'])
    copyFileSync(join(source, name), join(target, name));
}
