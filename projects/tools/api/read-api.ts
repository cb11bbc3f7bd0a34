import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';

export interface PublicExport {
  entryPoint: string;
  name: string;
  symbol: ts.Symbol;
}

/** A built package, as an app's compiler sees it. */
export interface Api {
  checker: ts.TypeChecker;
  /** Each public declaration once, under the first entry point that exports it. */
  exports: PublicExport[];
  /** What is exported only under a `ɵ` name, with that name. */
  internals: Map<ts.Symbol, string>;
  /** Whether a node lies in the package's own declarations. */
  isOwn(node: ts.Node): boolean;
  /** What a name stands for, through any imports and re-exports. */
  resolve(symbol: ts.Symbol): ts.Symbol;
}

export function readApi(folder: string): Api {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    name: string;
    exports: Record<string, { types?: string }>;
  };
  const entries = Object.entries(manifest.exports)
    .flatMap(([path, { types }]) =>
      types ? [{ entryPoint: posix.join(manifest.name, path), file: join(folder, types) }] : [],
    )
    .sort((a, b) => (a.entryPoint < b.entryPoint ? -1 : 1));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { strict: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const sources = new Set<ts.SourceFile>();
  const exports = new Map<ts.Symbol, PublicExport>();
  const internals = new Map<ts.Symbol, string>();
  for (const { entryPoint, file } of entries) {
    const source = program.getSourceFile(file) as ts.SourceFile;
    sources.add(source);
    const all = checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);
    for (const exported of all.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = exported;
      const symbol = resolve(exported);
      if (name.startsWith('ɵ')) internals.set(symbol, name);
      else if (!exports.has(symbol)) exports.set(symbol, { entryPoint, name, symbol });
    }
  }
  for (const symbol of exports.keys()) internals.delete(symbol);
  return {
    checker,
    exports: [...exports.values()],
    internals,
    resolve,
    isOwn: (node) => sources.has(node.getSourceFile()),
  };
}
