import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchematics } from './build-schematics';
import { compileLibrary } from './compile-library';
import { dist, library, root, run } from './run';
import { writeModules } from './write-modules';

run('tsx projects/tools/generate.ts');
writeModules(await compileLibrary());
buildSchematics(join(library, 'schematics'), join(dist, 'schematics'));
for (const name of ['README.md', 'LICENSE']) copyFileSync(join(root, name), join(dist, name));
copyFileSync(join(root, 'tmp/intake-worker.js'), join(dist, 'intake-worker.js'));
