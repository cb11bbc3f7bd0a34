import { untracked, type NgZone } from '@angular/core';
import type { FormLink } from './forms/form-link';
import { valueOf } from './state/derive';
import type { Notice, PictureEvent } from './state/events';
import { isDeliveryDue, isDeliveryQuiet } from './state/form-state';
import type { PicturesState } from './state/state';
import type { StoreSignals } from './store-signals';
import type { StoreUsers } from './store-users';

/** What the delivery needs of its store. */
export interface DeliveringStore {
  readonly current: PicturesState;
  readonly link?: FormLink;
  readonly users: StoreUsers;
  readonly signals: StoreSignals;
  dispatch(event: PictureEvent): void;
}

/** The one way out of a store: gives the form its value and errors, and the app its events, inside Angular. */
export class Delivery {
  private forOwners: Notice[] = [];
  /** What happens while there is no field waits for the next one. */
  private forField: Notice[] = [];
  private isHeld = false;
  private isScheduled = false;

  constructor(
    private readonly store: DeliveringStore,
    private readonly zone: NgZone,
  ) {}

  /** Runs what may be part of change detection, when a form must not be changed. Its results follow a microtask later. */
  hold(run: () => void): void {
    const { isHeld } = this;
    this.isHeld = true;
    try {
      run();
    } finally {
      this.isHeld = isHeld;
    }
  }

  /** Call after each event. */
  follow(notices: readonly Notice[]): void {
    const { field, hadField } = this.store.users;
    this.forOwners.push(...notices);
    // A store that may never get a field keeps only what its app must not miss.
    const isKept = ({ type }: Notice): boolean => !!field || hadField || type === 'storedLeft';
    this.forField.push(...notices.filter(isKept));
    if (this.isHeld) this.deliverSoon();
    else this.deliver();
  }

  deliverSoon(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.zone.runOutsideAngular(() =>
      Promise.resolve().then(() => {
        this.isScheduled = false;
        this.deliver();
      }),
    );
  }

  private deliver(): void {
    const { link, users, signals } = this.store;
    link?.catchUp();
    const state = this.store.current;
    const isDue = link ? link.isDue(state) : isDeliveryDue(state);
    if (isDue) this.store.dispatch({ type: 'delivered', taken: link?.takesAtOnce() ?? true });

    const { field } = users;
    const [forOwners, forField] = [this.forOwners.splice(0), field ? this.forField.splice(0) : []];
    if (isDue || link?.hasOldErrors() || forOwners.length || forField.length) {
      this.zone.run(() => {
        if (isDue) link?.send(valueOf(state), isDeliveryQuiet(state));
        link?.revalidate();
        for (const user of [...users.views, ...users.owners]) user.refresh();
        for (const notice of forField) field?.notify(notice);
        for (const owner of users.owners) forOwners.forEach((notice) => owner.notify(notice));
      });
    }
    untracked(() => {
      signals.modelLags.set(!!link?.lags());
      for (const owner of users.owners) owner.follow(forOwners);
    });
  }
}
