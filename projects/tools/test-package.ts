// Installs the package into new apps outside the checkout, and drives them in a browser.
// Usage: npm run test:package -- [Playwright's arguments]. KEEP_APPS=1 leaves the apps for a look.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureBrowsers } from './browsers';
import { root, run } from './run';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'intake-apps-')));
process.env['APPS_FOLDER'] = folder;
process.on('exit', () => {
  if (process.env['KEEP_APPS']) console.log(`The apps are in ${folder}.`);
  else rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A repository of the files as they are now, so that work which is not committed yet is tested too. */
function snapshot(target: string): void {
  const git = (cwd: string, ...args: string[]): string =>
    execFileSync('git', args, { cwd, encoding: 'utf8' });
  for (const path of git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(target, path));
  }
  git(target, 'init', '--quiet');
  git(target, 'add', '--all');
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  git(target, ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '--message=Snapshot');
}

ensureBrowsers();
run('tsx projects/tools/build.ts');
run(`npm pack ./dist/ngx-image-intake --silent --pack-destination "${folder}"`);
snapshot(join(folder, 'repository'));
const args = process.argv.slice(2).map((arg) => JSON.stringify(arg));
run(`playwright test -c projects/e2e/package/playwright.config.ts ${args.join(' ')}`);
