import { join } from 'node:path';
import { root } from '../tools/run';

export const docs: string = join(root, 'docs');
export const examples: string = join(root, 'src/app/examples');
export const project: string = join(root, 'projects/site');
/** A copy of docs/ with the generated pages. It lies in this project, since pages import its Vue. */
export const pages: string = join(project, 'tmp/pages');
export const site: string = join(root, 'dist/site');
