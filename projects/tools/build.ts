import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchematics } from './build-schematics';
import { compileLibrary } from './compile-library';
import { packageReadme } from './package-readme';
import { dist, library, root, run } from './run';
import { writeModules } from './write-modules';

run('tsx projects/tools/generate.ts');
writeModules(await compileLibrary());
buildSchematics(join(library, 'schematics'), join(dist, 'schematics'));
writeFileSync(join(dist, 'README.md'), packageReadme(readFileSync(join(root, 'README.md'), 'utf8')));
copyFileSync(join(root, 'LICENSE'), join(dist, 'LICENSE'));
copyFileSync(join(root, 'tmp/intake-worker.js'), join(dist, 'intake-worker.js'));
