import { mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { shellIn } from './shell';

const apps = process.env.APPS_FOLDER;

/** Angular's packages come in two trains. Those of one train must all have the same version. */
const TOOLING = ['cli', 'build', 'ssr'];
const FRAMEWORK = [
  'core',
  'common',
  'compiler',
  'compiler-cli',
  'forms',
  'platform-browser',
  'platform-server',
  'router',
];

/** A registry can have one package of a release before the others, and `ng new` would then write a broken app. */
async function newestInCommon(names, major) {
  const lists = [];
  for (const name of names) {
    const { stdout } = await shellIn(apps).run(
      'npm',
      'view',
      `@angular/${name}@${major}`,
      'version',
      '--json',
    );
    lists.push([JSON.parse(stdout)].flat());
  }
  const common = lists[0].filter((version) => lists.every((list) => list.includes(version)));
  const newest = common.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1);
  return Object.fromEntries(names.map((name) => [`@angular/${name}`, newest]));
}

/** What `npm install` takes for each way to get the package. */
export function packageFrom(source) {
  if (source === 'git') return `git+${pathToFileURL(join(apps, 'repository'))}`;
  return join(
    apps,
    readdirSync(apps).find((name) => name.endsWith('.tgz')),
  );
}

async function installCli(major) {
  const versions = { ...(await newestInCommon(TOOLING, major)), ...(await newestInCommon(FRAMEWORK, major)) };
  const folder = mkdtempSync(join(apps, `cli-${major}-`));
  writeFileSync(join(folder, 'package.json'), '{}');
  // Angular 22 does not run on Node 20.
  const node = major >= 22 ? ['node@24'] : [];
  await shellIn(folder).run('npm', 'install', `@angular/cli@${versions['@angular/cli']}`, ...node);
  return { versions, bin: join(folder, 'node_modules/.bin') };
}

const clis = {};

/** Runs `ng new` of a major version, and installs the app's own dependencies. */
export async function newApp(name, major, flags) {
  // The first app of a version has just asked the registry about nearly every package.
  const cache = clis[major] ? ['--prefer-offline'] : [];
  const { versions, bin } = (clis[major] ??= await installCli(major));
  const folder = join(apps, name);
  await shellIn(apps, [bin]).run('ng', 'new', name, '--defaults', '--skip-git', '--skip-install', ...flags);

  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const write = (path, text) => writeFileSync(join(folder, path), text);
  const edit = (path, from, to) => {
    const text = read(path);
    if (text === text.replace(from, to)) throw new Error(`${path} has no ${from}:\n${text}`);
    write(path, text.replace(from, to));
  };
  edit('package.json', /"(@angular\/[\w-]+)": "[^"]+"/g, (all, key) =>
    versions[key] ? `"${key}": "${versions[key]}"` : all,
  );
  const shell = shellIn(folder, [join(folder, 'node_modules/.bin'), bin]);
  await shell.run('npm', 'install', ...cache);
  return { name, folder, read, write, edit, ...shell };
}
