import { run } from './run';

run('tsx projects/tools/check-frozen.ts');
run('npm run --silent lint');
run('npm run --silent typecheck');
run('npm run --silent test:docs');
run('jest');
run('tsx projects/tools/build.ts');
run('tsx projects/tools/prepare.ts');
run('tsx projects/tools/check-package.ts');
run('tsx projects/tools/api-report.ts');
run('npm run --silent test:browser');
