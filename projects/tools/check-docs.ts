// Compiles the ```ts blocks of README.md and docs/ with Angular's compiler, inline templates included.
// Each block is a module. One whose first line is a comment such as `// avatar.ts` can be imported as './avatar'.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { needsBackends, readExamples } from './doc-examples';
import { library, root, run, toolEnvironment } from './run';

/** What an example may use without saying where it comes from. */
const GIVEN = `
  declare const file: File, files: File[], blob: Blob, signal: AbortSignal;
  declare const http: import('@angular/common/http').HttpClient;
`;
const TSCONFIG = {
  extends: '../../tsconfig.json',
  compilerOptions: { noEmit: true, moduleDetection: 'force', types: ['node', 'jest'] },
  include: ['*.ts'],
  exclude: [],
};

/** An example with no import at all gets those of the library's names that it mentions. */
function impliedImports(code: string): string {
  if (/^\s*import /m.test(code)) return '';
  const wanted = new Set(code.match(/\w+/g));
  for (const [, own] of code.matchAll(/\b(?:const|let|class|function|interface|type) (\w+)/g))
    wanted.delete(own);
  return ['', ...readdirSync(library)]
    .filter((entry) => existsSync(join(library, entry, 'src/public-api.ts')))
    .map((entry) => {
      const api = readFileSync(join(library, entry, 'src/public-api.ts'), 'utf8');
      const exported = [...api.matchAll(/(?<=[{,]\s+)(?:type )?(\w+)(?=,|\s+})/g)].map(([, name]) => name);
      const names = exported.filter((name) => wanted.delete(name));
      return `import { ${names.join()} } from '${posix.join('ngx-image-intake', entry)}';`;
    })
    .join('');
}

const folder = join(root, 'tmp/docs');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'given.d.ts'), GIVEN);
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));

const examples = readExamples().filter((example) => !needsBackends(example));
const pageOf = new Map<string, string>();
for (const { page, line, code, name = `example-${pageOf.size}.ts` } of examples) {
  if (pageOf.has(name))
    throw new Error(`${page} and ${pageOf.get(name)} both have an example named ${name}.`);
  pageOf.set(name, page);
  // Blank lines, so that an error has the page's own line number.
  writeFileSync(join(folder, name), impliedImports(code) + '\n'.repeat(line) + code);
}

run('tsx projects/tools/generate.ts');
const { status, stdout, stderr } = spawnSync('ngc -p tmp/docs/tsconfig.json', {
  cwd: root,
  env: toolEnvironment(),
  shell: true,
  encoding: 'utf8',
});
const output = stripVTControlCharacters(stdout + stderr);
console.log(output.replace(/^([\w.-]+\.ts)(?=:)/gm, (path, name: string) => pageOf.get(name) ?? path));
if (status !== 0) process.exit(1);
console.log(`The ${pageOf.size} examples in the docs compile.`);
