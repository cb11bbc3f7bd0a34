// Checks both forms of the built package: dist/ for the tarball, and the workspace for a git URL.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dist, root, run } from './run';

const [packed, workspace] = [dist, root].map(
  (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<string, unknown>,
);
for (const key of ['name', 'version', 'dependencies', 'peerDependencies', 'peerDependenciesMeta']) {
  deepStrictEqual(workspace[key], packed[key], `The two package.json files differ in "${key}".`);
}
run('publint run dist/ngx-image-intake --strict');
run('publint run . --strict');
