import { afterEveryRender, computed, effect, signal, untracked, type Signal } from '@angular/core';
import { injectListen } from '../zone/inject-listen';
import type { TileHost } from './tile-host';

/**
 * Says which pictures show that their caption is missing: those that were there when the control was last touched,
 * or its form submitted. A later pick starts untouched, as a new row of a `FormArray` does. Gives the highest such id.
 */
export function injectTouchedUpTo(field: () => TileHost, element: HTMLElement): Signal<number> {
  const upTo = signal(0);
  const touchAll = (): void => upTo.set(untracked(() => field().store().current.serial));
  const touches = computed(() => field().touches());
  let wasTouched = false;

  // A control tells of `markAllAsTouched()` by no signal, but the page is rendered after it.
  afterEveryRender(() => {
    const { touched } = (field().store().link?.control ?? {}) as { touched?: boolean | (() => boolean) };
    const isTouched = !!(typeof touched === 'function' ? touched() : touched);
    if (isTouched === wasTouched) return;
    wasTouched = isTouched;
    if (isTouched) touchAll();
    else upTo.set(0);
  });
  let known: number | undefined;
  effect(() => {
    if (touches() !== (known ??= touches())) touchAll();
  });
  const onSubmit = ({ target }: Event): unknown => (target as Node).contains(element) && touchAll();
  injectListen()(element.ownerDocument, 'submit', onSubmit, true);
  return upTo;
}
