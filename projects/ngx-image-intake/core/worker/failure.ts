import type { Failure } from '../src/render/job';

/** Ends a job in a way that the page knows how to word or to work around. */
export function fail(failure: Failure): never {
  throw Object.assign(new Error(failure), { failure });
}
