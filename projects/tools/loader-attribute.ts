import type { Loader, Plugin } from 'esbuild';
import { readFile } from 'node:fs/promises';

/** Gives plain esbuild what the Angular CLI does with `import … with { loader: 'file' }`, which /heic and /tiff use. */
export const loaderAttribute: Plugin = {
  name: 'loader-attribute',
  setup(build) {
    build.onLoad({ filter: /\.js$/ }, async ({ path, with: { loader } }) =>
      loader ? { contents: await readFile(path), loader: loader as Loader } : undefined,
    );
  },
};
