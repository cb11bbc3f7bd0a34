// Usage: npm run test:browser -- [--build=cases,demo,compat | --build=] [Playwright's arguments]
import { ensureBrowsers } from './browsers';
import { run } from './run';

const args = process.argv.slice(2);
const apps = args.find((arg) => arg.startsWith('--build='))?.slice('--build='.length) ?? 'cases,demo,compat';
const rest = args.filter((arg) => !arg.startsWith('--build=')).map((arg) => JSON.stringify(arg));

ensureBrowsers();
run('tsx projects/tools/generate.ts');
// The frozen apps are compiled against the built package.
if (apps.includes('compat')) run('tsx projects/tools/build.ts');
const projects = apps.split(',').flatMap((app) => (app === 'compat' ? ['compat', 'compat-26692f0'] : app));
for (const project of projects.filter(Boolean)) run(`ng build ${project}`);
run(`playwright test -c projects/e2e/playwright.config.ts ${rest.join(' ')}`);
