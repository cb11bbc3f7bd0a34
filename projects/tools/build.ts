import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run';

const dist = join(root, 'dist/ngx-image-intake');

run('tsx projects/tools/generate.ts');
run('ng build ngx-image-intake');
for (const name of ['README.md', 'LICENSE']) copyFileSync(join(root, name), join(dist, name));
copyFileSync(join(root, 'tmp/intake-worker.js'), join(dist, 'intake-worker.js'));
