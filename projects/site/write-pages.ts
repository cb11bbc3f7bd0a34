import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exampleOf, findUnlisted, readContents, type Entry, type Group } from './contents';
import { docs, examples, pages } from './folders';

/** Copies docs/, adds a page for each example, and gives the contents. */
export function writePages(): Group[] {
  rmSync(pages, { recursive: true, force: true });
  cpSync(docs, pages, { recursive: true });
  const names = readdirSync(docs).filter((name) => name.endsWith('.md'));
  const texts = new Map(names.map((name) => [name, readFileSync(join(docs, name), 'utf8')]));
  const groups = readContents(readFileSync(join(docs, 'index.md'), 'utf8'));

  mkdirSync(join(pages, 'examples'));
  for (const entry of groups.flatMap(({ entries }) => entries)) {
    const name = exampleOf(entry.target);
    if (name) writeFileSync(join(pages, `examples/${name}.md`), examplePage(name, entry));
  }

  const unlisted = findUnlisted(groups, texts);
  for (const { target } of unlisted)
    console.warn(`docs/index.md does not list ${target}. It goes under "More".`);
  return unlisted.length ? [...groups, { title: 'More', entries: unlisted }] : groups;
}

function examplePage(name: string, { title, summary }: Entry): string {
  const code = readFileSync(join(examples, `${name}.ts`), 'utf8');
  // The files of src/app that it imports, in further tabs.
  const imported = [...code.matchAll(/^import (?!type).* from '\.\.\/([\w-]+)';/gm)].map(([, file]) => file);
  const tab = (file: string, text: string): string => `\`\`\`\`ts [${file}.ts]\n${text}\`\`\`\``;
  return [
    '---\naside: false\npageClass: example-page\n---',
    `# ${title} example`,
    summary.replace(/\]\((?!\w+:)/g, '](../'),
    `<LiveExample name="${name}">`,
    '::: code-group',
    tab(name, code),
    ...imported.map((file) => tab(file, readFileSync(join(examples, `../${file}.ts`), 'utf8'))),
    ':::',
    '</LiveExample>\n',
  ].join('\n\n');
}
