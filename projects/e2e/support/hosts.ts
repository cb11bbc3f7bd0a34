import { compile } from '@tailwindcss/node';
import { root } from '../../tools/run';
import { photo } from './editing';
import { installed } from './modals';

/** Answers `/stored.jpg` with a picture. */
export async function serveStored(page) {
  const { buffer } = await photo('', 600, 400);
  await page.route('**/stored.jpg*', (route) => route.fulfill({ body: buffer, contentType: 'image/jpeg' }));
}

/** Adds a framework's markup to the page, with the case's gallery in place of its `<slot>`. */
function moveInto(page, html) {
  return page.evaluate((html) => {
    document.body.insertAdjacentHTML('beforeend', html);
    document.querySelector('slot').replaceWith(document.querySelector('case-gallery'));
  }, html);
}

const TAILWIND_DIALOG = `
  <dialog aria-label="Listing" class="m-auto w-xl rounded-xl p-4 text-gray-900 shadow-xl backdrop:bg-black/50">
    <h2 class="mb-4 text-lg font-semibold">Listing</h2><slot></slot>
  </dialog>`;

/**
 * Each takes the gallery of the `hosts` case into a real framework's modal, and resolves once that stands still.
 * The page's `hostClosed` becomes true when the modal starts to close.
 */
export const HOSTS = {
  Bootstrap: async (page) => {
    await page.addStyleTag({ path: installed('bootstrap/dist/css/bootstrap.css') });
    await page.addScriptTag({ path: installed('bootstrap/dist/js/bootstrap.bundle.js') });
    await moveInto(
      page,
      `<div class="modal fade" tabindex="-1"><div class="modal-dialog modal-dialog-scrollable"><div class="modal-content">
        <div class="modal-header"><h2 class="modal-title fs-5">Listing</h2></div><div class="modal-body"><slot></slot>`,
    );
    await page.evaluate(async () => {
      document.addEventListener('hide.bs.modal', () => (window.hostClosed = true));
      new bootstrap.Modal('.modal').show();
      await new Promise((resolve) => document.addEventListener('shown.bs.modal', resolve));
    });
  },

  Ionic: async (page) => {
    await page.route('**/ionic/*', (route) =>
      route.fulfill({ path: installed(`@ionic/core/dist${new URL(route.request().url()).pathname}`) }),
    );
    await page.addStyleTag({ path: installed('@ionic/core/css/ionic.bundle.css') });
    await moveInto(
      page,
      `<ion-app><ion-content></ion-content><ion-modal>
        <ion-header><ion-toolbar><ion-title>Listing</ion-title></ion-toolbar></ion-header>
        <ion-content class="ion-padding"><slot></slot></ion-content>`,
    );
    await page.addScriptTag({ url: '/ionic/ionic.esm.js', type: 'module' });
    await page.evaluate(async () => {
      await customElements.whenDefined('ion-modal');
      const modal = await document.querySelector('ion-modal').componentOnReady();
      modal.addEventListener('ionModalWillDismiss', () => (window.hostClosed = true));
      await modal.present();
    });
  },

  Material: async (page) => {
    await page.addStyleTag({ path: installed('@angular/material/prebuilt-themes/azure-blue.css') });
    await page.evaluate(async () => {
      const dialog = act(() => app.openDialog());
      dialog.beforeClosed().subscribe(() => (window.hostClosed = true));
      await new Promise((resolve) => dialog.afterOpened().subscribe(resolve));
    });
  },

  // Tailwind has no script, so its modal is the browser's.
  Tailwind: async (page) => {
    const { build } = await compile('@import "tailwindcss";', { base: root, onDependency: () => undefined });
    await page.addStyleTag({ content: build(TAILWIND_DIALOG.split(/[\s"]/)) });
    await moveInto(page, TAILWIND_DIALOG);
    await page.locator('dialog').evaluate((dialog) => {
      dialog.addEventListener('cancel', () => (window.hostClosed = true));
      dialog.showModal();
    });
  },

  // Bulma leaves Escape to a listener of the app's.
  Bulma: async (page) => {
    await page.addStyleTag({ path: installed('bulma/css/bulma.css') });
    await moveInto(
      page,
      `<div class="modal is-active"><div class="modal-background"></div>
        <div class="modal-content"><div class="box content"><h2>Listing</h2><slot></slot>`,
    );
    await closeOnEscape(page);
  },

  'a shadow root': async (page) => {
    await page.evaluate(() => act(() => app.place.set('shadow')));
    await page.locator('case-shadow intake-image-field').waitFor();
    await closeOnEscape(page);
  },
};

function closeOnEscape(page) {
  return page.evaluate(() =>
    document.addEventListener('keydown', ({ key }) => (window.hostClosed ||= key === 'Escape')),
  );
}
