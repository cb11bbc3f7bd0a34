import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { App } from './find-app';

/** Every name in the app's own TypeScript, without its tests. */
export function readNames(tree: Tree, { sourceRoot }: App): ts.Identifier[] {
  const names: ts.Identifier[] = [];
  const collect = (node: ts.Node): void =>
    ts.isIdentifier(node) ? void names.push(node) : node.forEachChild(collect);
  tree.getDir(sourceRoot).visit((path) => {
    if (!/(?<!\.(spec|test|stories))\.ts$/.test(path)) return;
    collect(ts.createSourceFile(path, tree.readText(path), ts.ScriptTarget.Latest, true));
  });
  return names;
}

/** Whether the root injector gets one of these. What a component, a route or a lazy module provides stays there. */
export function providesAtRoot(names: ts.Identifier[], ...providers: string[]): boolean {
  const lazyFiles = names.filter(({ text }) => text === 'loadChildren').flatMap(filesLoadedBy);
  return names.some(
    (name) =>
      providers.includes(name.text) &&
      !lazyFiles.includes(name.getSourceFile().fileName) &&
      !ts.findAncestor(name, (node) => ts.isImportDeclaration(node) || isComponent(node) || isRoute(node)),
  );
}

function filesLoadedBy(loadChildren: ts.Identifier): string[] {
  const path = /import\(\s*['"`](\.[^'"`]+)/.exec(loadChildren.parent.getText())?.[1];
  return path ? [posix.join(posix.dirname(loadChildren.getSourceFile().fileName), `${path}.ts`)] : [];
}

function isComponent(node: ts.Node): boolean {
  return ts.isDecorator(node) && /^@(Component|Directive)\b/.test(node.getText());
}

function isRoute(node: ts.Node): boolean {
  return (
    ts.isObjectLiteralExpression(node) &&
    node.properties.some(({ name }) => ['path', 'matcher'].includes(name?.getText() ?? ''))
  );
}
