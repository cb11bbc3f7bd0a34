import { run } from './run';
import { runSideBySide } from './side-by-side';

run('tsx projects/tools/check-frozen.ts');
run('tsx projects/tools/generate.ts');
// Each of these keeps about one core busy. The longest come first.
await runSideBySide([
  ['jest'],
  [
    'tsx projects/tools/build.ts',
    'tsx projects/tools/prepare.ts',
    'ng build compat',
    'ng build compat-26692f0',
    'tsx projects/tools/check-package.ts',
    'tsx projects/tools/api-report.ts',
  ],
  ['npm run --silent lint'],
  ['npm run --silent typecheck'],
  ['npm run --silent test:docs'],
  ['ng build cases'],
  ['ng build demo'],
]);
run('npm run --silent test:browser -- --build=');
run('npm run --silent test:site');
