import type { Injector } from '@angular/core';
import { IntakeError, ɵloadOnNeed as loadOnNeed } from 'ngx-image-intake/core';
import { checkOption, checkWhole } from './check-option';
import type { JobDefinition } from './job-definition';
import type { TransportDefinition, UploadTransport } from './transport';

const loadConnection = /* @__PURE__ */ loadCode(() => import('../sending/connection'), 'connect');

/** Makes a transport from a function that tries once to send a file. */
export function defineTransport<R = unknown, S = object>(
  definition: TransportDefinition<R, S>,
): UploadTransport<R> {
  return makeTransport(definition);
}

/** The same for the library's own transports. */
export function makeTransport<R = unknown, S = object>(definition: JobDefinition<R, S>): UploadTransport<R> {
  checkWhole('concurrency', definition.concurrency, 1);
  checkWhole('retries', definition.retries, 0);
  checkOption('retryDelay', definition.retryDelay, '0 or more', (value) => value >= 0);
  checkOption('stallTimeout', definition.stallTimeout, 'more than 0', (value) => value > 0);
  return {
    resumable: !!definition.resumable,
    ɵdefinition: definition,
    ɵconnect: async (injector: Injector) => (await loadConnection())<R>(definition, injector),
  };
}

/** As `loadOnNeed`, with the error of a lost connection, which is tried again. */
export function loadCode<Module, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): () => Promise<Module[Name]> {
  const loadOnce = loadOnNeed(load, name);
  return () =>
    loadOnce().catch(({ message, cause, key }: IntakeError) => {
      throw new IntakeError('upload-network', message, { cause, key });
    });
}
