import type { AbstractControl, FormControl, ValidationErrors, ValidatorFn } from '@angular/forms';
import { warnOfChange } from './warn';

/** `clear` is a reset that names no value. */
type WriteKind = 'set' | 'reset' | 'clear';

export interface ControlWatcher {
  errors(): ValidationErrors | null;
  /** The app has set or reset the control's value. */
  appWrote(value: unknown, kind: WriteKind): void;
  disabledChanged(): void;
}

interface Slot {
  watcher?: ControlWatcher;
}

const slots = /* @__PURE__ */ new WeakMap<FormControl, Slot>();

/** Makes this the control's one watcher, and gives the way to end that. A watcher outlives the control's fields. */
export function watchControl(control: FormControl, watcher: ControlWatcher): () => void {
  const slot = slots.get(control) ?? {};
  if (!slots.has(control)) {
    slots.set(control, slot);
    joinErrors(control, slot);
    tellOfWrites(control, slot);
    control.registerOnDisabledChange(() => slot.watcher?.disabledChanged());
  }
  slot.watcher = watcher;
  return () => {
    if (slot.watcher === watcher) slot.watcher = undefined;
  };
}

export function isWatched(control: FormControl): boolean {
  return !!slots.get(control)?.watcher;
}

/**
 * Angular takes a directive's validator away when the directive goes, and whenever the app calls `setValidators`. So
 * the control's `validator` is wrapped, on this one instance.
 */
function joinErrors(control: FormControl, slot: Slot): void {
  const prototype: object = Object.getPrototypeOf(control);
  if (!('validator' in prototype))
    warnOfChange("a control may lose its own validators, or the image field's");
  const withErrors =
    (own: ValidatorFn | null): ValidatorFn =>
    (validated: AbstractControl) => {
      const errors = { ...own?.(validated), ...slot.watcher?.errors() };
      return Object.keys(errors).length ? errors : null;
    };
  Object.defineProperty(control, 'validator', {
    configurable: true,
    get: () => withErrors(Reflect.get(prototype, 'validator', control)),
    set: (validator: ValidatorFn | null) => Reflect.set(prototype, 'validator', validator, control),
  });
}

/** To an accessor, `reset()` looks like `setValue(null)`, and its event can be silenced. So it is wrapped too. */
function tellOfWrites(control: FormControl, slot: Slot): void {
  let kind: WriteKind = 'set';
  const reset = control.reset.bind(control);
  Object.defineProperty(control, 'reset', {
    configurable: true,
    writable: true,
    value: (...options: Parameters<FormControl['reset']>) => {
      kind = options[0] === undefined ? 'clear' : 'reset';
      try {
        reset(...options);
        if (kind !== ('set' as WriteKind)) warnOfChange('an image field does not notice a reset');
      } finally {
        kind = 'set';
      }
    },
  });
  control.registerOnChange((value: unknown) => {
    const told = kind;
    kind = 'set';
    slot.watcher?.appWrote(value, told);
  });
}
