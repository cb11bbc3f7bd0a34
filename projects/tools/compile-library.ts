// Runs ng-packagr, which writes the types and package.json, and keeps the modules that it would only flatten.
// It imports ng-packagr's internals, so package.json pins that version. docs/architecture.md says why.
import { ngPackagr } from 'ng-packagr';
import type { BuildGraph } from 'ng-packagr/src/lib/graph/build-graph';
import { WRITE_BUNDLES_TRANSFORM } from 'ng-packagr/src/lib/ng-package/entry-point/write-bundles.di';
import {
  isEntryPoint,
  isEntryPointInProgress,
  type EntryPointNode,
} from 'ng-packagr/src/lib/ng-package/nodes';
import { dirname, join, relative } from 'node:path';
import { pipe, tap } from 'rxjs';
import { library } from './run';

export interface CompiledEntryPoint {
  /** Its folder in the library, such as `core`, or an empty string for the main entry point. */
  folder: string;
  /** The file that package.json names for it. */
  bundle: string;
  /** The compiler's `.js` and `.js.map` files, by their path from the entry point's `src`. */
  files: Map<string, string>;
}

function entryPointInProgress(graph: BuildGraph): CompiledEntryPoint {
  const { data, cache } = graph.filter(isEntryPoint).find(isEntryPointInProgress()) as EntryPointNode;
  const { esm2022: index, fesm2022: bundle } = data.destinationFiles;
  const files = new Map<string, string>();
  for (const [path, { content }] of cache.outputCache) {
    // The index only points at public-api.
    if (/\.js(\.map)?$/.test(path) && relative(index, path.replace(/\.map$/, '')) !== '')
      files.set(relative(dirname(index), path).replaceAll('\\', '/'), content);
  }
  return { folder: relative(library, data.entryPoint.basePath), bundle, files };
}

export async function compileLibrary(): Promise<CompiledEntryPoint[]> {
  const entryPoints: CompiledEntryPoint[] = [];
  const keepModules = tap((graph: BuildGraph) => entryPoints.push(entryPointInProgress(graph)));
  await ngPackagr()
    .forProject(join(library, 'ng-package.json'))
    .withTsConfig(join(library, 'tsconfig.lib.json'))
    .withProviders([
      {
        ...WRITE_BUNDLES_TRANSFORM,
        useFactory: (options: unknown) => pipe(WRITE_BUNDLES_TRANSFORM.useFactory(options), keepModules),
      },
    ])
    .build({ cacheEnabled: false });
  return entryPoints;
}
