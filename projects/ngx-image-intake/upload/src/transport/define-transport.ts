import type { Injector } from '@angular/core';
import { IntakeError } from 'ngx-image-intake/core';
import { checkOption, checkWhole } from './check-option';
import type { JobDefinition } from './job-definition';
import type { TransportDefinition, UploadTransport } from './transport';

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
    ɵconnect: async (injector: Injector) =>
      (await loadCode(import('../sending/connection'))).connect<R>(definition, injector),
  };
}

/** Gives a failed `import()` the error of a lost connection. */
export function loadCode<T>(code: Promise<T>): Promise<T> {
  return code.catch((cause: unknown) => {
    throw new IntakeError('upload-network', 'The code that uploads could not be loaded.', { cause });
  });
}
