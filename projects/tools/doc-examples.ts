import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run';

/** A ```ts block of README.md or docs/. */
export interface Example {
  page: string;
  /** The line of its opening fence. */
  line: number;
  /** Given by a first line such as `// avatar.ts`. */
  name?: string;
  code: string;
}

export function readExamples(): Example[] {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...docs.map((name) => `docs/${name}`)].flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    return [...text.matchAll(/^ *```(?:ts|typescript)\r?\n(.*?)^ *```/gms)].map(({ 1: code, index }) => ({
      page,
      line: text.slice(0, index).split('\n').length,
      name: /^\/\/ ([\w.-]+\.ts)\r?\n/.exec(code)?.[1],
      code,
    }));
  });
}

/** Whether an example needs other people's packages. `npm run test:backends` compiles and runs those. */
export function needsBackends({ page }: Example): boolean {
  return ['docs/upload-to.md', 'docs/capacitor.md', 'docs/rich-text.md'].includes(page);
}
