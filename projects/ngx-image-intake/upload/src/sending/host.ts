import { HttpBackend, HttpClient } from '@angular/common/http';
import { NgZone, type Injector } from '@angular/core';

/** What uploads use of the app. */
export interface Host {
  http: HttpClient;
  /** Whether `http` is known to run on XMLHttpRequest, which reports upload progress. */
  onXhr: boolean;
  zone: NgZone;
}

export function findHost(injector: Injector): Host {
  // Told by its shape: naming either backend's class would bundle it into apps that use the other.
  const onXhr = 'xhrFactory' in injector.get(HttpBackend);
  return { http: injector.get(HttpClient), onXhr, zone: injector.get(NgZone) };
}
