import type { PicturesState } from '../state/state';
import { wantedWork } from '../state/wanted-work';
import type { RunnerAndTools, WorkHost } from './create-runner';
import { failureEvents } from './failure-events';
import type { PictureTools } from './picture-tools';
import type { Tools } from './tools';
import { loadRunner } from './work-code';

/** Loads a store's runner and its tools when there is work for them, or ahead of that. An empty store needs neither. */
export class RunnerLoader {
  private loaded?: RunnerAndTools;

  constructor(
    private readonly host: WorkHost,
    private readonly fakes?: PictureTools,
  ) {}

  /** Call after each event. */
  follow(state: PicturesState): void {
    const { host, loaded } = this;
    if (loaded) return loaded.runner.follow(state);
    if (!wantedWork(state).size) return;
    const fail = (cause: unknown): void => {
      for (const work of wantedWork(host.state()).values()) failureEvents(work, cause).forEach(host.dispatch);
    };
    void this.load()
      .then(({ runner }) => runner.follow(host.state()), fail)
      .finally(host.holdStability());
  }

  /** For getting ready. A failure is left for the real need to try again, and to report. */
  withTools(use: (tools: Tools) => void): void {
    this.host.zone.runOutsideAngular(() =>
      this.load().then(
        ({ tools }) => use(tools),
        () => undefined,
      ),
    );
  }

  private async load(): Promise<RunnerAndTools> {
    const createRunner = await loadRunner();
    return (this.loaded ??= createRunner(this.host, this.fakes));
  }
}
