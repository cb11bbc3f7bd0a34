import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root, run } from '../../tools/run';
import { printTable } from './report';

/** A bundler keeps the imports of what it was told to leave out, even unused ones. An app has none of them. */
function ownCode(path: string): string {
  return readFileSync(path, 'utf8').replace(/import[^;]*from"(@angular\/|rxjs)[^"]*";/g, '');
}

/** Builds each entry under `size/` from the package, as an app would, leaving out Angular, the CDK and RxJS. */
export function benchSize(): void {
  run('tsx projects/tools/build.ts');
  const folder = join(root, 'tmp/bench/size');
  const rows = ['conversions', 'field'].map((name) => {
    run(`ng run bench:size --browser projects/bench/pictures/size/${name}.ts`);
    const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
    const bytes = scripts.reduce((sum, file) => sum + gzipSync(ownCode(join(folder, file))).length, 0);
    return [name, `${(bytes / 1000).toFixed(1)} kB`];
  });
  printTable('Download', [['', 'gzipped'], ...rows]);
}
