import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';

export interface App {
  name: string;
  sourceRoot: string;
  rendersOnServer: boolean;
}

/** The app of that name, or the workspace's only one. */
export async function findApp(tree: Tree, wanted?: string): Promise<App> {
  const { projects } = await readWorkspace(tree);
  const apps = [...projects].filter(([, { extensions }]) => extensions['projectType'] === 'application');
  const found = apps.filter(([name]) => !wanted || name === wanted);
  if (found.length !== 1) {
    const names = apps.map(([name]) => name).join(', ') || 'none';
    throw new SchematicsException(`Name an application with --project. This workspace has: ${names}.`);
  }
  const [[name, { root, sourceRoot, targets }]] = found;
  return {
    name,
    sourceRoot: sourceRoot ?? `${root}/src`,
    rendersOnServer: !!targets.get('build')?.options?.['server'] || targets.has('server'),
  };
}
