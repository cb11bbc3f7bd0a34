// Makes the workspace itself the package, which is what an install from a git URL takes.
import { copyFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dist, library, root, run } from './run';

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// The build writes this last.
const worker = join(dist, 'intake-worker.js');
const inputs = [library, join(root, 'projects/tools')]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name))))
  .concat(['angular.json', 'package-lock.json', 'tsconfig.json'].map((name) => join(root, name)));
// npm runs this script twice in one install from git.
if (inputs.some((path) => changedAt(path) >= changedAt(worker))) run('tsx projects/tools/build.ts');

// An app's `assets` name the worker by its path, which must be the same as in the tarball.
copyFileSync(worker, join(root, 'intake-worker.js'));
