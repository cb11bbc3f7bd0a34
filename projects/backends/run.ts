// Builds an app from the recipes in the docs, and runs it against other people's servers and editors, on loopback.
// Usage: npm run test:backends -- [--pictures=COUNT] [--seed=TEXT] [--skip-build] [Playwright's arguments]
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBrowsers } from '../tools/browsers';
import { needsBackends, readExamples } from '../tools/doc-examples';
import { root, run } from '../tools/run';

const HERE = 'projects/backends';

function writeRecipes(): void {
  const folder = join(root, HERE, 'tmp/recipes');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { page, line, name, code } of readExamples().filter(needsBackends)) {
    if (!name) throw new Error(`The example at ${page}:${line} needs a first line with its file name.`);
    writeFileSync(join(folder, name), code);
  }
  run(`${HERE}/node_modules/.bin/ng-openapi -i ${HERE}/openapi.json -o ${HERE}/tmp/recipes/api`);
}

const forPlaywright: string[] = [];
for (const arg of process.argv.slice(2)) {
  const [, name, value] = /^--(pictures|seed)=(.*)/.exec(arg) ?? [];
  if (name) process.env[`BACKENDS_${name.toUpperCase()}`] = value;
  else if (arg !== '--skip-build') forPlaywright.push(JSON.stringify(arg));
}
if (!/^[1-9]\d*$/.test(process.env['BACKENDS_PICTURES'] ?? '1')) {
  console.error('--pictures must be a whole number above 0.');
  process.exit(2);
}

ensureBrowsers();
if (!process.argv.includes('--skip-build')) {
  writeRecipes();
  run('tsx projects/tools/generate.ts');
  const app = `--browser ${HERE}/app/main.ts --ts-config ${HERE}/app/tsconfig.app.json`;
  run(`ng build cases ${app} --output-path tmp/backends`);
}
run(`playwright test -c ${HERE}/playwright.config.ts ${forPlaywright.join(' ')}`);
