import type { FormControl, NgControl } from '@angular/forms';
import { modelNameOf, signalFieldOf } from '../../angular-internals/form-directives';
import type { SignalField } from '../../angular-internals/signal-form-binding';
import { AccessorLink } from './accessor-link';
import { ControlLink } from './control-link';
import type { FormLink, LinkedStore } from './form-link';
import { SignalFormLink } from './signal-form-link';

/** What a store's value goes to. */
export interface FormTarget {
  kind: 'control' | 'signal' | 'accessor';
  control: object;
  /** Set where the control comes and goes with its field, to tell apart the models behind such controls. */
  model?: string;
}

/** For a field's form directive, or for the field itself if it has none. Undefined until the directive has a control. */
export function targetOfField(directive: NgControl | null, field: object): FormTarget | undefined {
  if (!directive) return { kind: 'accessor', control: field, model: '' };
  const signalField = signalFieldOf(directive);
  if (signalField) return { kind: 'signal', control: signalField };
  const { control } = directive;
  return control ? { kind: 'control', control, model: modelNameOf(directive) } : undefined;
}

/** For a store's `control`. A field of a signal form is a function that gives its state. */
export function targetOfControl(control: object | null | undefined): FormTarget | undefined {
  if (!control) return undefined;
  return typeof control === 'function'
    ? { kind: 'signal', control: control() }
    : { kind: 'control', control };
}

export function linkTo(store: LinkedStore, { kind, control, model }: FormTarget): FormLink {
  if (kind === 'accessor') return new AccessorLink(store, control);
  if (kind === 'signal') return new SignalFormLink(store, control as SignalField);
  return new ControlLink(store, control as FormControl, model !== undefined);
}
