import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools/run';
import { project, site } from './folders';

/** Puts the built demo into the site, with the stand-in for its server and the styles that it has in a frame. */
export function writeLive(): void {
  const live = join(site, 'live');
  cpSync(join(root, 'tmp/demo'), live, { recursive: true });
  cpSync(join(project, 'live'), live, { recursive: true });
  const index = join(live, 'index.html');
  const styles = '<link rel="stylesheet" href="framed.css">';
  writeFileSync(index, readFileSync(index, 'utf8').replace('</head>', `${styles}</head>`));
}
