import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Application, Converter, ReflectionKind, type TypeDocOptions } from 'typedoc';
import { MarkdownPageEvent, type MarkdownRenderer, type PluginOptions } from 'typedoc-plugin-markdown';
import { dist } from '../../tools/run';
import type { Group } from '../contents';
import { pages } from '../folders';
import { describeAngular } from './angular';
import { shorten } from './shorten';

const OPTIONS: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  plugin: ['typedoc-plugin-markdown'],
  out: join(pages, 'api'),
  readme: 'none',
  logLevel: 'Error',
  skipErrorChecking: true,
  disableSources: true,
  excludeProtected: true,
  excludeExternals: true,
  sort: ['kind', 'alphabetical'],
  groupOrder: ['Classes', 'Functions', 'Variables', 'Interfaces', 'Type Aliases', 'Properties', '*'],
  // One page for each entry point.
  router: 'module',
  entryFileName: 'index',
  flattenOutputFiles: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCustomAnchors: true,
  sanitizeComments: true,
  expandObjects: true,
  expandParameters: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  classPropertiesFormat: 'table',
  interfacePropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true, hideSources: true },
};

/** Each entry point's name, under the name of its declaration file. */
function readEntryPoints(): Map<string, string> {
  const { name, exports } = JSON.parse(readFileSync(join(dist, 'package.json'), 'utf8')) as {
    name: string;
    exports: Record<string, { types?: string }>;
  };
  return new Map(
    Object.entries(exports).flatMap(([path, { types }]) =>
      types ? [[posix.basename(types, '.d.ts'), posix.join(name, path)]] : [],
    ),
  );
}

/** Writes the reference from the built package's declarations, which keep the source's comments. */
export async function writeReference(): Promise<Group> {
  const entryPoints = readEntryPoints();
  const fileOf = (name: string): string => join(dist, `types/${name}.d.ts`).replaceAll('\\', '/');
  const files = [...entryPoints.keys()].map(fileOf);
  const paths = Object.fromEntries([...entryPoints].map(([file, name]) => [name, [fileOf(file)]]));
  const tsconfig = join(pages, '../tsconfig.json');
  const compilerOptions = { strict: true, module: 'preserve', target: 'es2022', types: [], paths };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));

  const app = await Application.bootstrapWithPlugins({ ...OPTIONS, tsconfig, entryPoints: files });
  describeAngular(app);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module))
      module.name = entryPoints.get(module.name) ?? module.name;
  });
  (app.renderer as MarkdownRenderer).on(MarkdownPageEvent.END, (page) => {
    page.contents = shorten(page.contents);
  });
  const reflection = await app.convert();
  if (reflection) await app.generateOutputs(reflection);
  if (!reflection || app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');

  const entries = [...entryPoints.values()].sort().map((name) => ({
    title: name.replace(/^[^/]+(?=\/)/, ''),
    target: `api/${name.replace('/', '.')}.md`,
    summary: '',
  }));
  return { title: 'Entry points', entries };
}
