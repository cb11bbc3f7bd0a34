import { DestroyRef, Injector, computed, effect, inject, isSignal, untracked } from '@angular/core';
import { AppStore, type AppStoreInputs } from './app-store';
import { targetOfControl } from './forms/form-target';
import type { MaybeSignal, PictureStore, PictureStoreOptions } from './picture-store';

/**
 * Makes a store: the whole way from a pick to its URL, for the app's own markup or for a field's `[store]`. It lives
 * as long as the component, route or service that calls this.
 *
 * @example
 * readonly store = injectPictureStore({
 *   control: this.photos,
 *   draft: computed(() => `claim-${this.id()}`),
 *   multiple: true,
 *   transport: multipart<{ url: string }>({ url: '/api/photos' }),
 *   storedUrl: ({ url }) => url,
 * });
 */
export function injectPictureStore<T = unknown, R = unknown>(
  options?: PictureStoreOptions<T, R>,
): PictureStore<T, R>;
/** Makes a store from options whose type does not name the record or the server's answer. */
export function injectPictureStore<T = unknown, R = unknown>(
  options: PictureStoreOptions,
): PictureStore<T, R>;
export function injectPictureStore<T, R>(
  options: PictureStoreOptions<T, R> | PictureStoreOptions = {},
): PictureStore<T, R> {
  const { injector = inject(Injector), ...given } = options;
  return untracked(() => {
    const inputs = inputsOf(given as PictureStoreOptions);
    const store = new AppStore(inputs, injector);
    const owner = injector.get(DestroyRef);
    const forget = owner.onDestroy(() => store.destroy());
    store.onDestroy(() => owner.destroyed || forget());
    const follow = (run: () => void): void => {
      const running = effect(run, { injector });
      store.onDestroy(() => running.destroy());
    };
    // A computed that nothing follows would keep its last files, and in Angular 21 a field that has since gone.
    follow(() => Object.values(store).forEach((member) => isSignal(member) && member()));
    // A signal may be a required input, which cannot be read before the first change detection.
    if (Object.values(given).some(isSignal)) {
      follow(() => {
        for (const read of Object.values(inputs)) read();
        store.update('rendering');
      });
    } else {
      store.update();
    }
    return store as PictureStore as PictureStore<T, R>;
  });
}

function inputsOf({ control, draft, draftLifetime, ...options }: PictureStoreOptions): AppStoreInputs {
  return {
    options: computed(() => {
      const entries = Object.entries(options).map(([name, option]) => [name, read(option)]);
      return Object.fromEntries(entries.filter(([, option]) => option !== undefined));
    }),
    control: computed(() => targetOfControl(read(control))),
    draftName: () => read(draft),
    draftLifetime: () => read(draftLifetime),
  };
}

function read<Value>(option: MaybeSignal<Value>): Value {
  return isSignal(option) ? (option() as Value) : option;
}
