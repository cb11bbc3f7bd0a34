import { provideHttpClient, withFetch } from '@angular/common/http';
import type { Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

const query = new URLSearchParams(location.search);
const PAGES: Record<string, () => Promise<Type<unknown>>> = {
  form: async () => (await import('./form')).Form,
  quill: async () => (await import('../tmp/recipes/quill-editor')).QuillEditor,
  tiptap: async () => (await import('./tiptap')).TipTapEditor,
  report: async () => (await import('../tmp/recipes/report')).Report,
};

const name = query.get('page') ?? 'form';
document.body.append(document.createElement(`app-${name}`));

void PAGES[name]().then(async (page) => {
  const providers = [query.has('fetch') ? provideHttpClient(withFetch()) : provideHttpClient()];
  const { components } = await bootstrapApplication(page, { providers });
  Object.assign(window, { app: components[0].instance });
});
