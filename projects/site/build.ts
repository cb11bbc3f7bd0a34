// Usage: npm run docs -- [--serve] [--base=/path/] [--built]
// `--built` takes the package in dist/ and the demo in tmp/demo as they are.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { run } from '../tools/run';
import { serveFolders } from '../tools/static-server';
import { pages, project, site } from './folders';
import { writeReference } from './reference/write-reference';
import { writeLive } from './write-live';
import { writePages } from './write-pages';

const { values } = parseArgs({
  options: { serve: { type: 'boolean' }, base: { type: 'string' }, built: { type: 'boolean' } },
});
const base = `/${values.base ?? ''}/`.replace(/\/+/g, '/');

if (!values.built) {
  run('tsx projects/tools/build.ts');
  run('ng build demo');
}
const groups = [...writePages(), await writeReference()];
writeFileSync(join(pages, 'contents.json'), JSON.stringify(groups));
await build(project, { base });
writeLive();

console.log('The site is in dist/site.');
if (values.serve) console.log(`Open ${(await serveFolders({ [base]: site })).url}${base}`);
