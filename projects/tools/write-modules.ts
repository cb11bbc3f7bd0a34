// Ships the library as one module for each source file, so that an app's bundler can leave code for later.
//
// esbuild, in Angular's builder, splits by file: a file is in the first load if anything uses it, even lazy
// code, and if `main` reaches it through files that are used too. One flat file would so be loaded whole.
// A barrel with `export { A } from` counts as used once A is, and then leads to all its neighbours.
// A barrel of `export *` alone never counts. So each named re-export moves to a small file of its own.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix, relative } from 'node:path';
import ts from 'typescript';
import type { CompiledEntryPoint } from './compile-library';
import { dist } from './run';

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Gives relative imports the extension that Node and strict bundlers need. No line moves. */
function addExtensions(code: string): string {
  const source = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest);
  const ends: number[] = [];
  const visit = (node: ts.Node): void => {
    const path =
      ts.isImportDeclaration(node) || ts.isExportDeclaration(node)
        ? node.moduleSpecifier
        : ts.isCallExpression(node) &&
          node.expression.kind === ts.SyntaxKind.ImportKeyword &&
          node.arguments[0];
    if (path && ts.isStringLiteral(path) && path.text.startsWith('.')) ends.push(path.end - 1);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return ends.reduceRight((text, end) => `${text.slice(0, end)}.mjs${text.slice(end)}`, code);
}

/** The statements of a module that does nothing but re-export. */
function reExportsOf(code: string): ts.ExportDeclaration[] | undefined {
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const reExports = statements
    .filter(ts.isExportDeclaration)
    .filter(({ moduleSpecifier }) => moduleSpecifier);
  return reExports.length && reExports.length === statements.length ? reExports : undefined;
}

function writeBarrel(path: string, reExports: ts.ExportDeclaration[]): void {
  const folder = `${basename(path, '.mjs')}.exports`;
  const lines: string[] = [];
  const moveOut = (names: readonly ts.ExportSpecifier[], from: string): void => {
    // The number keeps apart names that differ only in case, or in a letter that is not ASCII.
    const file = `${folder}/${lines.length}-${names[0].name.text.replace(/\W/g, '')}.mjs`;
    write(
      join(dirname(path), file),
      `export { ${names.map((name) => name.getText()).join(', ')} } from '${from}';\n`,
    );
    lines.push(`export * from './${file}';\n`);
  };
  for (const statement of reExports) {
    const { exportClause } = statement;
    const from = (statement.moduleSpecifier as ts.StringLiteral).text;
    if (!exportClause || !ts.isNamedExports(exportClause)) lines.push(`${statement.getText()}\n`);
    // Names from another entry point lie in many files, and must not bring each other along.
    else if (!from.startsWith('.')) exportClause.elements.forEach((name) => moveOut([name], from));
    else if (exportClause.elements.length) moveOut(exportClause.elements, posix.join('..', from));
  }
  write(path, lines.join(''));
}

function writeModule(path: string, code: string, sourceMap: string | undefined): void {
  const name = basename(path);
  write(
    path,
    code.replace(/^\/\/# sourceMappingURL=.*/m, sourceMap ? `//# sourceMappingURL=${name}.map` : ''),
  );
  if (!sourceMap) return;
  // The map holds the sources' text. Their paths would be those of the checkout.
  const map = JSON.parse(sourceMap) as { sources: string[] };
  write(
    `${path}.map`,
    JSON.stringify({ ...map, file: name, sources: map.sources.map((source) => basename(source)) }),
  );
}

/** Writes `modules/`, and points each entry point's file at it. */
export function writeModules(entryPoints: CompiledEntryPoint[]): void {
  rmSync(join(dist, 'fesm2022'), { recursive: true });
  for (const { folder, bundle, files } of entryPoints) {
    const target = join(dist, 'modules', folder || 'main');
    for (const [name, compiled] of files) {
      if (!name.endsWith('.js')) continue;
      const path = join(target, name.replace(/\.js$/, '.mjs'));
      const code = addExtensions(compiled);
      const reExports = reExportsOf(code);
      if (reExports) writeBarrel(path, reExports);
      else writeModule(path, code, files.get(`${name}.map`));
    }
    const barrel = relative(dirname(bundle), join(target, 'public-api.mjs')).replaceAll('\\', '/');
    write(bundle, `export * from '${barrel}';\n`);
  }
}
