import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** Runs commands as a user's terminal would: nothing of this workspace, or of the npm that started the test, is in reach. */
export function shellIn(cwd, binFolders = []) {
  const inherited =
    /^(npm_(package|lifecycle|command|config_(local_prefix|loglevel))|INIT_CWD|NODE_|FORCE_COLOR)/;
  const paths = process.env.PATH.split(delimiter).filter((folder) => !/node_modules.\.bin$/.test(folder));
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
    PATH: [...binFolders, ...paths].join(delimiter),
    NG_CLI_ANALYTICS: 'false',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };

  function start(command, args, more = {}) {
    const child = spawn(command, args, { cwd, env: { ...env, ...more }, stdio: ['ignore', 'pipe', 'pipe'] });
    const chunks = { stdout: [], stderr: [] };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => chunks[name].push(chunk));
    const text = (...parts) => stripVTControlCharacters(Buffer.concat(parts.flat()).toString());
    const ended = once(child, 'close');
    return {
      ended,
      stdout: () => text(chunks.stdout),
      output: () => text(chunks.stdout, chunks.stderr),
      stop: () => (child.kill(), ended),
    };
  }

  /** A failure throws, with all that the command printed. */
  async function run(command, ...args) {
    const job = start(command, args);
    const [code] = await job.ended;
    if (code !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${job.output()}`);
    return { stdout: job.stdout(), output: job.output() };
  }

  return { start, run };
}
