import { SchematicsException, chain, type Rule, type Tree } from '@angular-devkit/schematics';
import { addDependency } from '@schematics/angular/utility';

function declared(tree: Tree): Record<string, string | undefined> {
  const manifest = tree.readJson('package.json') as Record<string, Record<string, string> | undefined>;
  return { ...manifest['devDependencies'], ...manifest['dependencies'] };
}

/** The installed version comes first, as a range such as `latest` or `catalog:` names none. */
export function angularMajor(tree: Tree): number {
  const path = 'node_modules/@angular/core/package.json';
  const version = tree.exists(path)
    ? (tree.readJson(path) as { version: string }).version
    : declared(tree)['@angular/core'];
  const major = Number(/\d+/.exec(version ?? '')?.[0]);
  if (!major)
    throw new SchematicsException('Install @angular/core first: its version chooses that of the CDK.');
  return major;
}

/**
 * The package calls the CDK an optional peer, although it needs it. Otherwise npm would add the newest
 * CDK by itself, and then refuse to install into an app on the older Angular.
 */
export function addPeers(major: number): Rule {
  return (tree) => {
    const present = declared(tree);
    // Forms must have exactly the version of core. The CDK is released on its own.
    const peers = { '@angular/cdk': `^${major}.0.0`, '@angular/forms': present['@angular/core'] };
    return chain(
      Object.entries(peers)
        .filter(([name]) => !present[name])
        .map(([name, range]) => addDependency(name, range ?? `^${major}.0.0`)),
    );
  };
}
