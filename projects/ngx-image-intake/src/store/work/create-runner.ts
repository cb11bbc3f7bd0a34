import type { PictureTools } from './picture-tools';
import { Runner, type RunnerHost } from './runner';
import { Tools, type ToolsHost } from './tools';

export type WorkHost = RunnerHost & ToolsHost;

/** All that does a store's work. */
export interface RunnerAndTools {
  runner: Runner;
  tools: Tools;
}

/** Tests give `fakes` in place of the tools. */
export function createRunner(host: WorkHost, fakes?: PictureTools): RunnerAndTools {
  const tools = new Tools(host);
  return { runner: new Runner(host, fakes ?? tools), tools };
}
