import { run } from './run';

run('tsx projects/tools/generate.ts');
run('tsc -p projects/tools/tsconfig.source.json');
run('tsc -p projects/ngx-image-intake/core/worker');
