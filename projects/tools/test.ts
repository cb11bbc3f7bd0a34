import { run } from './run';

run('npm run --silent lint');
run('npm run --silent typecheck');
run('jest');
run('tsx projects/tools/build.ts');
run('npm run --silent test:browser');
