import type { EnvironmentProviders, Provider, Type } from '@angular/core';

/** A component that a browser test opens by name, with the providers of its app. */
export interface Case {
  component: Type<unknown>;
  providers?: (Provider | EnvironmentProviders)[];
}
