// Measures what the docs' avatar adds to an app's initial download.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readExamples } from '../../tools/doc-examples';

/** The same page without the library: a reactive form, in an app that has `HttpClient`. */
const PLAIN_FORM = `
import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';

@Component({ selector: 'app-avatar', imports: [ReactiveFormsModule], template: '<input [formControl]="name" />' })
export class Avatar {
  readonly name = new FormControl('');
}`;

/** A build's scripts and styles that its page names, and all that those import statically, each with its text. */
export function initialFiles(app) {
  const folder = join(app.folder, 'dist', app.name, 'browser');
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const page = read(existsSync(join(folder, 'index.html')) ? 'index.html' : 'index.csr.html');
  const files = new Map();
  const add = (name) => {
    if (files.has(name)) return;
    files.set(name, read(name));
    for (const [, imported] of read(name).matchAll(/\b(?:from|import)\s*["'`]\.\/([^"'`]+\.js)["'`]/g))
      add(imported);
  };
  for (const [, name] of page.matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g)) add(name);
  return files;
}

/** Runs `work`, and then puts the app's source back as it was. */
export async function withChanges(app, work) {
  const [source, copy] = ['src', 'src-before'].map((name) => join(app.folder, name));
  cpSync(source, copy, { recursive: true });
  try {
    return await work();
  } finally {
    rmSync(source, { recursive: true });
    cpSync(copy, source, { recursive: true });
    rmSync(copy, { recursive: true });
  }
}

export async function buildAndMeasure(app) {
  const { output } = await app.run('ng', 'build');
  const bytes = [...initialFiles(app).values()].reduce((sum, text) => sum + gzipSync(text).length, 0);
  return { output, bytes };
}

/** Puts a component above the page that `ng new` wrote. */
function show(app, code) {
  app.write('src/app/avatar.ts', code);
  app.edit('src/app/app.ts', /^/, "import { Avatar } from './avatar';\n");
  app.edit('src/app/app.ts', 'imports: [', '$&Avatar, ');
  app.edit('src/app/app.html', /^/, '<app-avatar />\n');
}

export function showPlainForm(app) {
  show(app, PLAIN_FORM);
  app.edit(
    'src/app/app.config.ts',
    /import .* from 'ngx-image-intake';|,\s*provideImageIntake\([^)]*\)/g,
    '',
  );
}

export function showAvatar(app, { throughModule = false } = {}) {
  const { code } = readExamples().find(({ name }) => name === 'avatar.ts');
  show(app, throughModule ? code.replaceAll('IntakeImageField', 'ImageIntakeModule') : code);
}

/** The plain form, and beside it the docs' store in its own markup. */
export function showStoreAlone(app) {
  app.write('src/app/attachments.ts', readExamples().find(({ name }) => name === 'attachments.ts').code);
  const form = PLAIN_FORM.replace('imports: [', '$&Attachments, ').replace(
    "template: '",
    '$&<app-attachments />',
  );
  show(app, `import { Attachments } from './attachments';${form}`);
}
