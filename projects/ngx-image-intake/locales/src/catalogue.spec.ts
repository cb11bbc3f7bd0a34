/** @jest-environment node */
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { CATALOGUE } from './catalogue';

const LIBRARY = join(__dirname, '../..');
const KEY = /^(error|rule)\.\w+$/;

const nodes = (readdirSync(LIBRARY, { recursive: true }) as string[])
  .filter(
    (path) =>
      path.endsWith('.ts') && !/^(locales|testing|schematics)|\.(spec|fixture)\.ts$|generated/.test(path),
  )
  .flatMap((path) => {
    const found: ts.Node[] = [];
    const visit = (node: ts.Node): void => {
      found.push(node);
      node.forEachChild(visit);
    };
    visit(ts.createSourceFile(path, readFileSync(join(LIBRARY, path), 'utf8'), ts.ScriptTarget.Latest, true));
    return found;
  });
const keysInSource = nodes.filter(ts.isStringLiteral).filter(({ text }) => KEY.test(text));

const propertyOf = (object: ts.Node, name: string) =>
  (object as ts.ObjectLiteralExpression).properties.find((one) => one.name?.getText() === name) as
    ts.PropertyAssignment | undefined;

it('has every key that the source names', () => {
  expect(keysInSource.length).toBeGreaterThan(60);
  expect(keysInSource.map(({ text }) => text).filter((key) => !(key in CATALOGUE))).toEqual([]);
});

it('asks only for the parameters that an error gives', () => {
  const sites = keysInSource.filter(
    ({ text, parent }) =>
      text.startsWith('error.') && ts.isPropertyAssignment(parent) && parent.name.getText() === 'key',
  );
  expect(sites.length).toBeGreaterThan(40);
  for (const { text: key, parent } of sites) {
    const params = propertyOf(parent.parent, 'params')?.initializer;
    const wanted = JSON.stringify(CATALOGUE[key as keyof typeof CATALOGUE]).match(/(?<=\{)\w+(?=\})/g) ?? [];
    expect({ key, missing: wanted.filter((name) => !params || !propertyOf(params, name)) }).toEqual({
      key,
      missing: [],
    });
  }
});
