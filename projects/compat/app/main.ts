import { provideHttpClient } from '@angular/common/http';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideImageIntake } from 'ngx-image-intake';
import { values } from './exports';
import * as functions from './functions';
import * as options from './options';
import { Page } from './page';
import * as unions from './unions';
import * as uploads from './uploads';

async function start(): Promise<object> {
  if (location.search === '?harnesses') return import('./harnesses');
  const { components, injector } = await bootstrapApplication(Page, {
    providers: [provideHttpClient(), provideImageIntake(options.config)],
  });
  return { page: components[0].instance, injector, values, functions, options, unions, uploads };
}

void start().then((app) => Object.assign(window, { app }));
