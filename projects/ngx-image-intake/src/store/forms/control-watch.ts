import type { AbstractControl, FormControl, ValidationErrors, ValidatorFn } from '@angular/forms';

export interface ControlWatcher {
  errors(): ValidationErrors | null;
  /** The app has set or reset the control's value. */
  appWrote(value: unknown, reset: boolean): void;
}

const WATCHERS = /* @__PURE__ */ Symbol('intake');

type Watched = FormControl & { [WATCHERS]?: Set<ControlWatcher> };

/**
 * Those who watch a control. They are kept on the control, because they outlive their field: Angular takes a
 * directive's validator away when the directive goes, and whenever the app calls `setValidators`.
 */
export function watchersOf(control: Watched): Set<ControlWatcher> {
  return (control[WATCHERS] ??= watch(control));
}

function watch(control: FormControl): Set<ControlWatcher> {
  const watchers = new Set<ControlWatcher>();
  const prototype: object = Object.getPrototypeOf(control);
  Object.defineProperty(control, 'validator', {
    configurable: true,
    get: () => joinErrors(Reflect.get(prototype, 'validator', control), watchers),
    set: (validator: ValidatorFn | null) => Reflect.set(prototype, 'validator', validator, control),
  });

  // To an accessor, `reset()` looks like `setValue(null)`, and its event can be silenced.
  let isResetting = false;
  const reset = control.reset.bind(control);
  Object.defineProperty(control, 'reset', {
    configurable: true,
    writable: true,
    value: (...options: Parameters<FormControl['reset']>) => {
      isResetting = true;
      try {
        reset(...options);
      } finally {
        isResetting = false;
      }
    },
  });
  control.registerOnChange((value: unknown) => {
    const isReset = isResetting;
    isResetting = false;
    for (const watcher of [...watchers]) watcher.appWrote(value, isReset);
  });
  return watchers;
}

function joinErrors(own: ValidatorFn | null, watchers: Set<ControlWatcher>): ValidatorFn {
  return (control: AbstractControl) => {
    const errors = Object.assign({}, own?.(control), ...[...watchers].map((watcher) => watcher.errors()));
    return Object.keys(errors).length ? errors : null;
  };
}
