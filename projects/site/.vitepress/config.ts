import { readFileSync } from 'node:fs';
import { defineConfig, type MarkdownRenderer } from 'vitepress';
import { anchorOf, siteTarget, type Group } from '../contents';
import { miniSearch } from './search';

// build.ts writes the pages and their contents.
const groups = JSON.parse(
  readFileSync(new URL('../tmp/pages/contents.json', import.meta.url), 'utf8'),
) as Group[];

/** Lets the pages be plain Markdown, as the repository shows them. */
function readAsInRepository(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('repository', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      if (token.type === 'link_open') token.attrSet('href', siteTarget(token.attrGet('href') ?? ''));
      // Vue would evaluate the braces of an Angular template.
      if (token.type === 'code_inline' && token.content.includes('{{')) token.attrSet('v-pre', '');
    }
  });
}

export default defineConfig({
  title: 'ngx-image-intake',
  description: 'Pick, check, preview, crop and upload pictures in Angular.',
  srcDir: 'tmp/pages',
  cacheDir: 'tmp/cache',
  outDir: '../../dist/site',
  metaChunk: true,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}live/lake.svg` }]],
  markdown: {
    anchor: { slugify: anchorOf },
    config: readAsInRepository,
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
  },
  // The search index is one chunk, which loads with the first search.
  vite: { build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/getting-started', activeMatch: '^/(?!examples/|api/).' },
      { text: 'Examples', link: '/examples/avatar', activeMatch: '^/examples/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: groups.map(({ title, entries }) => ({
      text: title,
      collapsed: false,
      items: entries.map(({ title, target }) => ({ text: title, link: `/${siteTarget(target)}` })),
    })),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true, miniSearch } },
  },
});
