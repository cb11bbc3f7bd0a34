// docs/index.md is the table of contents: each `##` is a group, and each table row that starts with a link a page.

export interface Entry {
  title: string;
  /** As the Markdown writes it, relative to docs/. */
  target: string;
  summary: string;
}

export interface Group {
  title: string;
  entries: Entry[];
}

export function readContents(index: string): Group[] {
  return index
    .split(/^## /m)
    .slice(1)
    .map((section) => ({
      title: section.split('\n')[0].trim(),
      entries: [...section.matchAll(/^\| \[(.+?)\]\((.+?)\) *\|(.*)\|/gm)].map(
        ([, title, target, summary]) => ({
          title,
          target,
          summary: summary.trim(),
        }),
      ),
    }))
    .filter(({ entries }) => entries.length);
}

/** Entries for the pages that no group lists. `pages` has each page's text under its file name. */
export function findUnlisted(groups: Group[], pages: Map<string, string>): Entry[] {
  const listed = new Set([
    'index.md',
    ...groups.flatMap(({ entries }) => entries.map(({ target }) => target)),
  ]);
  return [...pages]
    .filter(([name]) => !listed.has(name))
    .map(([target, text]) => ({ title: /^# (.+)/m.exec(text)?.[1] ?? target, target, summary: '' }));
}

/** The name of the demo's example whose source a link leads to. */
export function exampleOf(target: string): string | undefined {
  return /^\.\.\/src\/app\/examples\/([\w-]+)\.ts$/.exec(target)?.[1];
}

/** Where a link leads on the site: to an example's live page in place of its source, and to the full reference. */
export function siteTarget(target: string): string {
  if (target === '../projects/ngx-image-intake/api') return 'api/index.md';
  const example = exampleOf(target);
  return example ? `examples/${example}.md` : target;
}

/** A heading's anchor as GitHub makes it, so that a link works both in the repository and on the site. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
