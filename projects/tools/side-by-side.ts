import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { root, toolEnvironment } from './run';

/** Prints a command's output in one piece when it ends, and gives whether it succeeded. */
async function runQuietly(command: string): Promise<boolean> {
  const started = Date.now();
  const child = spawn(command, {
    cwd: root,
    env: toolEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
    shell: true,
  });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [status] = await once(child, 'close');
  console.log(`\n> ${command} (${Math.round((Date.now() - started) / 1000)} s)\n${Buffer.concat(output)}`);
  return status === 0;
}

/**
 * Runs lists of shell commands, as many lists at a time as there are cores. A list stops at its first failure,
 * and the others go on, so that one run shows all that is wrong. Ends this process if any failed.
 */
export async function runSideBySide(lists: string[][]): Promise<void> {
  const waiting = [...lists];
  const failed: string[] = [];
  const runList = async (commands: string[]): Promise<void> => {
    for (const command of commands) {
      if (!(await runQuietly(command))) return void failed.push(command);
    }
  };
  const takeLists = async (): Promise<void> => {
    for (let list = waiting.shift(); list; list = waiting.shift()) await runList(list);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, takeLists));
  if (!failed.length) return;
  console.error(['These failed:', ...failed].join('\n  '));
  process.exit(1);
}
