/* eslint-disable @typescript-eslint/no-require-imports -- specs that run in plain Node must not load Angular */
if (typeof document !== 'undefined') {
  require('jest-preset-angular/setup-env/zone').setupZoneTestEnv({
    errorOnUnknownElements: true,
    errorOnUnknownProperties: true,
  });
}
