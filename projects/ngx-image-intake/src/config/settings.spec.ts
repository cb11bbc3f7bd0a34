import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { takeFiles } from 'ngx-image-intake/core';
import { IntakeDropZone } from '../drop-zone/drop-zone';
import { IntakeFileInput } from '../file-input/file-input';
import { ImageValidators } from '../validators/image-validators';
import { INTAKE_CONFIG, provideImageIntake } from './config';
import { injectOutput, injectRules, ratioAttribute } from './settings';

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());
const warnings = () => warn.mock.calls.map(([text]) => text);
const within = (make) => TestBed.runInInjectionContext(make) as () => unknown;

it.each([0, NaN, -1, Infinity, 'wide', '16/0'])('reports a ratio of %s', (ratio) => {
  ratioAttribute(ratio);
  expect(warnings()).toEqual([expect.stringContaining('aspectRatio is')]);
});

it('reports nothing for right settings', () => {
  expect([null, undefined, 1.5, '16:8'].map(ratioAttribute)).toEqual([null, undefined, 1.5, 2]);
  ImageValidators.rules({ aspectRatio: null, minWidth: 0, maxAspectRatio: Infinity }, { maxFiles: null });
  expect(warnings()).toEqual([]);
});

it('reports an unknown key once, however often the object is built', () => {
  const output = signal<object>({ maxWidth: 1 });
  const all = within(() =>
    injectOutput(
      output,
      injectRules(() => ({ maxSize: 1 }) as object),
    ),
  );
  all();
  output.set({ maxWidth: 2 });
  all();
  expect(warnings()).toEqual([
    expect.stringContaining('"maxWidth" is no key of output'),
    expect.stringContaining('"maxSize" is no key of rules'),
  ]);
});

it('reports for the app, a validator, a zone and a file input', () => {
  provideImageIntake({ limits: { one: 1 } as object });
  ImageValidators.rules({ aspectRatio: 0 });
  @Component({
    imports: [IntakeDropZone, IntakeFileInput, ReactiveFormsModule],
    template: `<p intakeDropZone [rules]="{ two: 2 }"></p>
      <input type="file" [formControl]="control" [rules]="{ minWidth: 0 / 0 }" />`,
  })
  class Host {
    control = new FormControl();
  }
  TestBed.createComponent(Host).detectChanges();
  expect(warnings().join()).toMatch(/"one".*aspectRatio is 0.*"two".*minWidth is NaN/);
});

it('says nothing in production', () => {
  const { ngDevMode } = globalThis as { ngDevMode?: unknown };
  Object.assign(globalThis, { ngDevMode: false });
  ratioAttribute(0);
  ImageValidators.rules({ wrong: 1 } as object);
  Object.assign(globalThis, { ngDevMode });
  expect(warnings()).toEqual([]);
});

it("takes null as not set, also over the app's default", async () => {
  const config = {
    rules: { minWidth: 400, maxFiles: 2 },
    output: { width: 100 },
    limits: { maxFiles: null },
  };
  TestBed.configureTestingModule({ providers: provideImageIntake(config) });
  expect(within(() => injectRules(() => ({ minWidth: null })))()).toEqual({ maxFiles: 2 });
  expect(
    within(() =>
      injectOutput(
        () => ({ width: null }),
        () => ({}),
      ),
    )(),
  ).toEqual({});
  expect(TestBed.inject(INTAKE_CONFIG).limits).toEqual({});
  expect((await takeFiles([new File(['a'], 'a')], { limits: { maxFiles: null } })).files).toHaveLength(1);
});
