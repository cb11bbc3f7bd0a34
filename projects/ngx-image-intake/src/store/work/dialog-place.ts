import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  EnvironmentInjector,
  ViewContainerRef,
  createComponent,
  viewChild,
  type Injector,
} from '@angular/core';

/** Where a store's dialogs open: in its field, or else with its owner. */
export interface DialogHost {
  injector: Injector;
  place?(): ViewContainerRef;
}

/** A place at the end of the page, for a store that belongs to a service or a route. */
@Component({
  selector: 'intake-dialog-place',
  template: '<ng-template #place />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialogPlace {
  readonly place = viewChild.required('place', { read: ViewContainerRef });
}

/** Gives a dialog a place for as long as it is open. One beside the owner is inside any focus trap that holds it. */
export async function withPlace<T>(
  host: DialogHost,
  open: (place: ViewContainerRef) => Promise<T>,
): Promise<T> {
  const { injector } = host;
  const place = host.place?.() ?? injector.get(ViewContainerRef, null);
  if (place) return open(place);
  const added = createComponent(DialogPlace, { environmentInjector: injector.get(EnvironmentInjector) });
  const element: HTMLElement = added.location.nativeElement;
  injector.get(DOCUMENT).body.append(element);
  injector.get(ApplicationRef).attachView(added.hostView);
  try {
    return await open(added.instance.place());
  } finally {
    added.destroy();
    element.remove();
  }
}
