// Makes the workspace itself the package, which is what an install from a git URL takes.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import './build';
import { dist, root } from './run';

// An app's `assets` name the worker by its path, which must be the same as in the tarball.
copyFileSync(join(dist, 'intake-worker.js'), join(root, 'intake-worker.js'));
