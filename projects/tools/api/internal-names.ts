import ts from 'typescript';
import { isInternal } from './public-part';
import type { Api } from './read-api';

/** Says where a public declaration names a `ɵ` type, itself or through types that are not exported. */
export function findInternalNames({ checker, exports, internals, isOwn, resolve }: Api): string[] {
  const found = new Set<string>();
  const isPublic = new Set(exports.map(({ symbol }) => symbol));

  for (const { entryPoint, name, symbol } of exports) {
    const seen = new Set<ts.Symbol>();
    const follow = (target: ts.Symbol, trail: string[]): void => {
      if (seen.has(target)) return;
      seen.add(target);
      for (const declaration of target.declarations ?? []) if (isOwn(declaration)) visit(declaration, trail);
    };
    const visit = (node: ts.Node, trail: string[]): void => {
      if (isInternal(node)) return;
      const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const target = named && resolve(named);
      if (target && internals.has(target))
        found.add(`${entryPoint}: ${[...trail, internals.get(target)].join(' → ')}`);
      else if (target && !isPublic.has(target) && isTopLevel(target)) follow(target, [...trail, target.name]);
      const member = (ts.isClassElement(node) || ts.isTypeElement(node)) && node.name?.getText();
      ts.forEachChild(node, (child) => visit(child, member ? [...trail, member] : trail));
    };
    follow(symbol, [name]);
  }
  return [...found];
}

function isTopLevel({ flags }: ts.Symbol): boolean {
  const { Class, Interface, TypeAlias, Enum, Function, BlockScopedVariable } = ts.SymbolFlags;
  return !!(flags & (Class | Interface | TypeAlias | Enum | Function | BlockScopedVariable));
}
