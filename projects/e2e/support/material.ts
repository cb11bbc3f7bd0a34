import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/run';
import { installed } from './modals';

const recipe = /```css\n(.*?)```/s.exec(readFileSync(join(root, 'docs/material.md'), 'utf8'))[1];

/** Adds one of Material's themes, and the styles that the docs give for it. */
export async function addTheme(page, theme = 'rose-red') {
  await page.addStyleTag({ path: installed(`@angular/material/prebuilt-themes/${theme}.css`) });
  await page.addStyleTag({ content: recipe });
}
