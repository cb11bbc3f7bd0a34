// Usage: npm run test:browser -- [--build=cases,demo,compat | --build=] [Playwright's arguments]
import { ensureBrowsers } from './browsers';
import { run } from './run';

const args = process.argv.slice(2);
const apps = args.find((arg) => arg.startsWith('--build='))?.slice('--build='.length) ?? 'cases,demo,compat';
const rest = args.filter((arg) => !arg.startsWith('--build=')).map((arg) => JSON.stringify(arg));

ensureBrowsers();
run('tsx projects/tools/generate.ts');
// That app is compiled against the built package.
if (apps.includes('compat')) run('tsx projects/tools/build.ts');
for (const app of apps.split(',').filter(Boolean)) run(`ng build ${app}`);
run(`playwright test -c projects/e2e/playwright.config.ts ${rest.join(' ')}`);
