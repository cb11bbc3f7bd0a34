/** @jest-environment node */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findInternalNames } from './internal-names';
import { reportMembers } from './members';
import { readApi } from './read-api';

const CORE = `
  interface Handle { cancel(): void; ɵopen(): void }
  interface Both { size: number }
  export type { Handle as ɵHandle, Both, Both as ɵBoth };`;
const MAIN = `
  import { ɵHandle as _Handle, ɵBoth as _Both } from './core';
  type Declaration<A, B, C, D, E> = [A, B, C, D, E];
  type Hidden = { handle: _Handle };
  interface Item extends _Handle { name: string }
  declare class Inputs {
    ratio: number;
    protected secret: _Handle;
    static ɵdir: Declaration<Inputs, never, never, { "ratio": { "alias": "aspectRatio"; "required": true } }, {}>;
  }
  declare class Field extends Inputs {
    ɵhandle: _Handle;
    both: _Both;
    static ɵcmp: Declaration<Field, "a-field, [aField]", ["field"], {}, { "done": "uploaded" }>;
  }
  declare function open(): Hidden;
  export { Field, type Item, open };`;

let api;
beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'api-'));
  const exports = { '.': { types: 'main.d.ts' }, './core': { types: 'core.d.ts' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'lib', exports }));
  writeFileSync(join(folder, 'core.d.ts'), CORE);
  writeFileSync(join(folder, 'main.d.ts'), MAIN);
  api = readApi(folder);
  rmSync(folder, { recursive: true });
});

it('reports selectors, aliases, and members of types that apps cannot import', () => {
  expect(reportMembers(api).match(/^\w+: .*/gm)).toEqual([
    'Field: selector a-field',
    'Field: selector [aField]',
    'Field: exportAs field',
    'Field: input [aspectRatio] is ratio, required',
    'Field: output (uploaded) is done',
    'Field: inherits ratio: number;',
    'Item: inherits cancel(): void;',
  ]);
});

it('finds a ɵ type that a public one names, but not in members that are no promise', () => {
  expect(findInternalNames(api)).toEqual(['lib: Item → ɵHandle', 'lib: open → Hidden → handle → ɵHandle']);
});
