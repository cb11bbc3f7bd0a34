import { provideHttpClient } from '@angular/common/http';
import type { Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideImageIntake } from 'ngx-image-intake';
import { values } from './exports';
import * as functions from './functions';
import * as options from './options';
import { Page } from './page';
import { pack } from './texts';
import { Wizard } from './wizard';

async function start(): Promise<object> {
  if (location.search === '?harnesses') return import('./harnesses');
  const root: Type<unknown> = location.search === '?wizard' ? Wizard : Page;
  const { components, injector } = await bootstrapApplication(root, {
    providers: [provideHttpClient(), provideImageIntake({ ...options.config, texts: () => pack })],
  });
  return { page: components[0].instance, injector, values, functions, options };
}

void start().then((app) => Object.assign(window, { app }));
