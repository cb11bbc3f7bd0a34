import { NgZone, provideZoneChangeDetection } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { materialCases } from './cases/material';
import { pickingCases } from './cases/picking';
import { picturesCases } from './cases/pictures';
import { uploadCases } from './cases/upload';

const cases = { ...materialCases, ...pickingCases, ...picturesCases, ...uploadCases };
const query = new URLSearchParams(location.search);
const { component, providers = [] } = cases[query.get('case') ?? ''];

createApplication({
  providers: [...(query.has('zone') ? [provideZoneChangeDetection()] : []), ...providers],
}).then((application) => {
  const zone = application.injector.get(NgZone);
  const { instance } = zone.run(() => application.bootstrap(component, '#case'));
  // `act` runs a test's code as an event handler of the app would run.
  Object.assign(window, { app: instance, act: <T>(action: () => T) => zone.run(action) });
});
