// projects/compat stands for apps that were written against a release. It is never edited to pass,
// and so this checksum never changes: when that app fails, mend the library.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run';

const CHECKSUM = '77f90b8349f0cf0c851d4fe16478f44d865f08075886900dbca602f60b73a98a';

const folder = join(root, 'projects/compat');
const names = readdirSync(folder, { recursive: true })
  .map((name) => String(name).replaceAll('\\', '/'))
  .filter((name) => /\.(ts|html|css|json)$/.test(name) && statSync(join(folder, name)).isFile())
  .sort();
const hash = createHash('sha256');
// Git may check files out with either line ending.
for (const name of names)
  hash.update(`${name}\n${readFileSync(join(folder, name), 'utf8').replaceAll('\r', '')}`);

const actual = hash.digest('hex');
if (actual !== CHECKSUM) {
  console.error(`projects/compat was changed (its checksum is ${actual}). Restore it, and mend the library.`);
  process.exit(1);
}
console.log('The app that was written for 0.1.0 is unchanged.');
