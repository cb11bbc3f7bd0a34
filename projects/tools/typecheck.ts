import { run } from './run';

run('tsx projects/tools/generate.ts');
run('tsc -p projects/tools/tsconfig.source.json');
