import { provideHttpClient, withFetch } from '@angular/common/http';
import type { Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

const query = new URLSearchParams(location.search);
const PAGES: Record<string, () => Promise<Type<unknown>>> = {
  form: async () => (await import('./form')).Form,
};

void PAGES[query.get('page') ?? 'form']().then(async (page) => {
  const providers = [query.has('fetch') ? provideHttpClient(withFetch()) : provideHttpClient()];
  const { components } = await bootstrapApplication(page, { providers });
  Object.assign(window, { app: components[0].instance });
});
