/** @jest-environment node */
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchematics } from '../../../tools/build-schematics';

// The CLI's spinner is an ES module that no schematic here calls.
jest.mock('ora', () => ({}));

const PROVIDER = 'provideImageIntake({ output: { maxSide: 2048 } })';
const CONFIG = '/projects/shop/src/app/app.config.ts';
let folder;
let runner;
let logs;

beforeAll(() => {
  mkdirSync('tmp', { recursive: true });
  folder = mkdtempSync(join(process.cwd(), 'tmp/schematics-'));
  buildSchematics(join(__dirname, '..'), folder);
});
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(() => {
  runner = new SchematicTestRunner('ngx-image-intake', join(folder, 'collection.json'));
  logs = [];
  runner.logger.subscribe(({ message }) => logs.push(message));
});

const angular = (name, options, tree?) =>
  runner.runExternalSchematic('@schematics/angular', name, options, tree);
const add = (tree, options = {}) => runner.runSchematic('ng-add', options, tree);
const filesOf = (tree) => Object.fromEntries(tree.files.map((path) => [path, tree.readContent(path)]));
const dependenciesOf = (tree) => tree.readJson('package.json').dependencies;
const change = (tree, path, from, to) => tree.overwrite(path, tree.readContent(path).replace(from, to));

async function newApp(options = {}, core = '^21.2.0') {
  const workspace = await angular('workspace', {
    name: 'work',
    version: '21.2.0',
    newProjectRoot: 'projects',
  });
  const tree = await angular('application', { name: 'shop', ...options }, workspace);
  change(tree, 'package.json', /(?<="@angular\/core": ")[^"]+/, core);
  return tree;
}

describe.each([
  ['standalone', { standalone: true }, CONFIG],
  ['NgModule', { standalone: false }, '/projects/shop/src/app/app-module.ts'],
])('in a %s app', (_kind, options, path) => {
  it('adds the CDK and the provider, and installs', async () => {
    const tree = await add(await newApp(options));
    expect(dependenciesOf(tree)['@angular/cdk']).toBe('^21.0.0');
    expect(tree.readContent(path)).toContain("import { provideImageIntake } from 'ngx-image-intake';");
    expect(tree.readContent(path)).toMatch(
      /providers: \[[^\]]*provideImageIntake\(\{ output: \{ maxSide: 2048 \} \}\)/,
    );
    expect(tree.readContent(path)).not.toContain('withXhr');
    expect(runner.tasks.map(({ name }) => name)).toEqual(['node-package']);
  });

  it('asks for upload progress in Angular 22', async () => {
    const tree = await add(await newApp(options, '^22.1.0'));
    expect(dependenciesOf(tree)['@angular/cdk']).toBe('^22.0.0');
    expect(tree.readContent(path)).toMatch(/providers: \[[^\]]*provideHttpClient\(withXhr\(\)\)/);
  });

  it('provides HttpClient in Angular 20', async () => {
    const tree = await add(await newApp(options, '^20.3.0'));
    expect(dependenciesOf(tree)['@angular/cdk']).toBe('^20.0.0');
    expect(tree.readContent(path)).toMatch(/providers: \[[^\]]*provideHttpClient\(\)/);
  });

  it.each(['^20.3.0', '^21.2.0', '^22.1.0'])('changes nothing the second time, on %s', async (core) => {
    const once = await add(await newApp(options, core));
    const before = filesOf(once);
    expect(filesOf(await add(once))).toEqual(before);
    expect(runner.tasks).toEqual([]);
  });
});

it("keeps the app's CDK, and adds forms at the version of core", async () => {
  const tree = await newApp({}, '21.2.3');
  change(tree, 'package.json', /"@angular\/forms": "[^"]+"/, '"@angular/cdk": "21.1.0"');
  expect(dependenciesOf(await add(tree))).toMatchObject({
    '@angular/cdk': '21.1.0',
    '@angular/forms': '21.2.3',
  });
});

it('takes the installed version where the range names none', async () => {
  const tree = await newApp({}, 'latest');
  await expect(add(tree)).rejects.toThrow('Install @angular/core first');
  tree.create('node_modules/@angular/core/package.json', '{ "version": "22.0.1" }');
  expect(dependenciesOf(await add(tree))['@angular/cdk']).toBe('^22.0.0');
});

it("leaves the app's own providers alone, and says how to get progress", async () => {
  const tree = await newApp({}, '^22.0.0');
  change(tree, CONFIG, 'providers: [', 'providers: [provideHttpClient(), provideImageIntake({ limits }),');
  const before = tree.readContent(CONFIG);
  expect((await add(tree)).readContent(CONFIG)).toBe(before);
  expect(logs.join()).toContain('provideHttpClient(withXhr())');
});

it('does not take a comment or a test for the provider', async () => {
  const tree = await newApp();
  tree.create('/projects/shop/src/app/a.spec.ts', 'provideImageIntake();');
  tree.create('/projects/shop/src/app/b.ts', '// provideImageIntake()');
  expect((await add(tree)).readContent(CONFIG)).toContain(PROVIDER);
});

it.each([
  ['a component', true, '@Component({ providers: [provideImageIntake({ limits })] }) class A {}'],
  ['a route', true, "const routes = [{ path: 'a', providers: [provideImageIntake()] }];"],
  ['a lazy module', true, "const a = { loadChildren: () => import('./a') }, b = [provideImageIntake()];"],
  ['a list for the root', false, 'export const coreProviders = [provideImageIntake({ limits })];'],
])('where %s has the provider, the root gets it: %s', async (_where, isAdded, code) => {
  const tree = await newApp();
  tree.create('/projects/shop/src/app/a.ts', `import { provideImageIntake } from 'ngx-image-intake';${code}`);
  expect((await add(tree)).readContent(CONFIG).includes(PROVIDER)).toBe(isAdded);
});

it('keeps a server-rendered app on fetch', async () => {
  const tree = await add(await newApp({ ssr: true }, '^22.0.0'));
  expect(tree.readContent(CONFIG)).toContain(PROVIDER);
  expect(tree.readContent(CONFIG)).not.toContain('withXhr');
});

it('still adds the peers to an app whose start it cannot follow', async () => {
  const tree = await newApp();
  tree.overwrite('/projects/shop/src/main.ts', "import('./bootstrap');");
  expect(dependenciesOf(await add(tree))['@angular/cdk']).toBe('^21.0.0');
  expect(logs.join()).toContain('by hand');
});

it('asks which of several apps is meant', async () => {
  const tree = await angular('application', { name: 'admin' }, await newApp());
  await expect(add(tree)).rejects.toThrow('--project. This workspace has: shop, admin.');
  await expect(add(tree, { project: 'nope' })).rejects.toThrow('--project');
  const added = await add(tree, { project: 'admin' });
  expect(added.readContent(CONFIG.replace('shop', 'admin'))).toContain(PROVIDER);
  expect(added.readContent(CONFIG)).not.toContain('provideImageIntake');
});
