import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchematics } from './build-schematics';
import { dist, library, root, run } from './run';

run('tsx projects/tools/generate.ts');
run('ng build ngx-image-intake');
buildSchematics(join(library, 'schematics'), join(dist, 'schematics'));
for (const name of ['README.md', 'LICENSE']) copyFileSync(join(root, name), join(dist, name));
copyFileSync(join(root, 'tmp/intake-worker.js'), join(dist, 'intake-worker.js'));
