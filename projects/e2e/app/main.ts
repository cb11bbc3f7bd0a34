import { NgZone, provideZoneChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { pickingCases } from './cases/picking';
import { picturesCases } from './cases/pictures';
import { uploadCases } from './cases/upload';

const cases = { ...pickingCases, ...picturesCases, ...uploadCases };
const query = new URLSearchParams(location.search);
const name = query.get('case') ?? '';

async function start(): Promise<void> {
  // Material is large, and most cases do without it.
  const { component, providers = [] } = cases[name] ?? (await import('./cases/material')).materialCases[name];
  const application = await createApplication({
    providers: [...(query.has('zone') ? [provideZoneChangeDetection()] : []), ...providers],
  });
  const zone = application.injector.get(NgZone);
  const { instance } = zone.run(() => application.bootstrap(component, '#case'));
  // `act` runs a test's code as an event handler of the app would run.
  Object.assign(window, { app: instance, act: <T>(action: () => T) => zone.run(action) });
}

void start();
