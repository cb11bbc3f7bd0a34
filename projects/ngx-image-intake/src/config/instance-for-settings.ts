import { NgZone, inject, type Type } from '@angular/core';
import { INTAKE_CONFIG } from './config';

/**
 * The factory of a service that is `providedIn: 'any'`: one instance for the app, and one more for each route
 * that has settings of its own. Were `provideImageIntake` to list the services, every app would load them all.
 *
 * Angular has deprecated `'any'`, but has no other public way to make a service for each route that does not list it.
 */
export function instanceForSettings<T extends object>(service: Type<T>): T | null {
  // The platform's injector, above the app's, is asked too.
  if (!inject(NgZone, { optional: true })) return null;
  const outer = inject(service, { skipSelf: true, optional: true });
  const hasOwnSettings = !!inject(INTAKE_CONFIG, { self: true, optional: true });
  // A subclass or a test double that the app provided holds everywhere.
  return outer && !(hasOwnSettings && outer.constructor === service) ? outer : new service();
}
