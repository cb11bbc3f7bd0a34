import { chain, type Rule } from '@angular-devkit/schematics';
import { addPeers, angularMajor } from './add-peers';
import { addProviders } from './add-providers';
import { findApp } from './find-app';

/** Adds only what is missing, so a second run changes nothing. */
export function ngAdd(options: { project?: string }): Rule {
  return async (tree) => {
    const app = await findApp(tree, options.project);
    const major = angularMajor(tree);
    return chain([addPeers(major), addProviders(app, major)]);
  };
}
