import { execFileSync } from 'node:child_process';

/** The specs import generated source, so a bare `jest` makes it first. */
export default function generate(_globalConfig, { rootDir }) {
  execFileSync(process.execPath, ['--import', 'tsx', 'projects/tools/generate.ts'], {
    cwd: rootDir,
    stdio: 'inherit',
  });
}
