// projects/compat stands for apps that were written against a release. They are never edited to pass,
// and so these checksums never change: when one of the apps fails, mend the library.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run';

/** By folder. The apps of later releases lie within the first one's folder, and do not count as its files. */
const CHECKSUMS: Record<string, string> = {
  'projects/compat': '77f90b8349f0cf0c851d4fe16478f44d865f08075886900dbca602f60b73a98a',
  'projects/compat/26692f0': '93152e9e57d284efd544ec396b24e4b0b7b99da777f5ff1385fc9f20f39a154c',
};

function checksumOf(folder: string): string {
  const inner = Object.keys(CHECKSUMS).filter((other) => other.startsWith(`${folder}/`));
  const names = readdirSync(join(root, folder), { recursive: true })
    .map((name) => String(name).replaceAll('\\', '/'))
    .filter((name) => /\.(ts|html|css|json)$/.test(name) && statSync(join(root, folder, name)).isFile())
    .filter((name) => !inner.some((other) => `${folder}/${name}`.startsWith(`${other}/`)))
    .sort();
  const hash = createHash('sha256');
  // Git may check files out with either line ending.
  for (const name of names)
    hash.update(`${name}\n${readFileSync(join(root, folder, name), 'utf8').replaceAll('\r', '')}`);
  return hash.digest('hex');
}

for (const [folder, expected] of Object.entries(CHECKSUMS)) {
  const actual = checksumOf(folder);
  if (actual !== expected) {
    console.error(`${folder} was changed (its checksum is ${actual}). Restore it, and mend the library.`);
    process.exit(1);
  }
}
console.log('The apps that were written for earlier releases are unchanged.');
