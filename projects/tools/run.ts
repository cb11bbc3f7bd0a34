import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The workspace's top folder. */
export const root: string = fileURLToPath(new URL('../../', import.meta.url));
/** The library's source, and the package that is built from it. */
export const library: string = join(root, 'projects/ngx-image-intake');
export const dist: string = join(root, 'dist/ngx-image-intake');

/** The environment in which the workspace's own tools are found by name. */
export function toolEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, PATH: join(root, 'node_modules/.bin') + delimiter + process.env['PATH'] };
}

/** Runs a shell command in the workspace, and ends this process if it fails. */
export function run(command: string): void {
  console.log(`\n> ${command}`);
  const { status } = spawnSync(command, { cwd: root, env: toolEnvironment(), stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}
