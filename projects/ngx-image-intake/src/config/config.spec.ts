import { Injector } from '@angular/core';
import { INTAKE_CONFIG, provideImageIntake } from './config';

it('lets an inner provider override only the keys that it names', () => {
  const parent = Injector.create({
    providers: provideImageIntake({ limits: { maxFiles: 1 }, decoders: [] }),
  });
  const child = Injector.create({ parent, providers: provideImageIntake({ limits: { maxFiles: 2 } }) });
  expect(child.get(INTAKE_CONFIG)).toEqual({ limits: { maxFiles: 2 }, decoders: [] });
});
