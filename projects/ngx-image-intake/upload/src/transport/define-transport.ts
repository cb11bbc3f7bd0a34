import { DestroyRef, type Injector } from '@angular/core';
import { Queue } from '../queue/upload-queue';
import { findHost } from '../sending/host';
import { checkOption, checkWhole } from './check-option';
import type { TransportDefinition, UploadTransport } from './transport';

/** Makes a transport from a function that tries once to send a file. */
export function defineTransport<R = unknown, S = object>(
  definition: TransportDefinition<R, S>,
): UploadTransport<R> {
  checkWhole('concurrency', definition.concurrency, 1);
  checkWhole('retries', definition.retries, 0);
  checkOption('retryDelay', definition.retryDelay, '0 or more', (value) => value >= 0);
  checkOption('stallTimeout', definition.stallTimeout, 'more than 0', (value) => value > 0);
  return {
    resumable: !!definition.resumable,
    ɵdefinition: definition,
    ɵopenQueue: (injector: Injector) =>
      new Queue<R>(definition, findHost(injector), injector.get(DestroyRef)),
  };
}
