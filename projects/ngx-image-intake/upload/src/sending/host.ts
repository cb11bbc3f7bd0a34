import { HttpBackend, HttpClient } from '@angular/common/http';
import { NgZone, type Injector } from '@angular/core';

/** What uploads use of the app. */
export interface Host {
  /** An Angular 20 app may have none. Presigned requests and SDKs do without. */
  http: HttpClient | null;
  /** Whether `http` is known to run on XMLHttpRequest, which reports upload progress. */
  onXhr: boolean;
  /** Whether requests end at an `HttpTestingController`. A test expects them at once, with its own file. */
  isMocked: boolean;
  zone: NgZone;
}

export function findHost(injector: Injector): Host {
  // Told by its shape: naming a backend's class would bundle it into apps that use another.
  const backend = injector.get(HttpBackend, null) ?? {};
  return {
    http: injector.get(HttpClient, null),
    onXhr: 'xhrFactory' in backend,
    isMocked: endsInTest(backend),
    zone: injector.get(NgZone),
  };
}

/** With `withRequestsMadeViaParent`, the backend is the parent's handler, which has a backend of its own. */
function endsInTest(handler: object): boolean {
  return 'backend' in handler ? endsInTest(Object(handler.backend)) : 'expectOne' in handler;
}
