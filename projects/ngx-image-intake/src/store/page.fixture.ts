import { FormControl } from '@angular/forms';
import { ɵWorkRunner as WorkRunner, ɵinitialState as initialState } from 'ngx-image-intake/core';
import { DraftKeeper, findDraft } from './draft/draft-keeper';
import { fakeInjector, fakeStorage, fakeWork, flush } from './fakes.fixture';
import { FieldStore } from './field-store';
import { ControlLink } from './forms/control-link';

/**
 * A page with a real control and a real store, and a stand-in for the field between them. `owner` says whose the
 * store is: the `field`'s, the `app`'s, or the app's with a `draft`.
 */
export class Page {
  readonly work = fakeWork();
  readonly storage = fakeStorage();
  readonly notices = [];
  settings;
  control: FormControl;
  store: FieldStore;
  injector;
  lifetime = 1000_000;

  constructor(
    readonly owner: 'field' | 'app' | 'draft',
    settings = {},
  ) {
    this.settings = { ...initialState().settings, ...settings };
  }

  /** Opens the page, or opens it again. The page before just stops, as in a crash. */
  async load(value, { shown = true } = {}) {
    this.work.open = [];
    this.injector = fakeInjector();
    this.control = new FormControl(value);
    this.settings = { ...this.settings, disabled: false };
    this.store = this.newStore();
    if (this.owner === 'draft') {
      const { store, storage } = this;
      const options = { name: 'draft', lifetime: this.lifetime, release: () => undefined };
      store.useDraft(
        findDraft(storage, 'draft').then((found) => new DraftKeeper(store, storage, options, found)),
      );
    }
    if (shown) this.show();
    do await flush();
    while (this.store.draftStatus() === 'loading');
    return this;
  }

  newStore() {
    const store = new FieldStore(this.injector);
    store.start(WorkRunner);
    return store;
  }

  get isShown() {
    return !!this.store.view;
  }

  show(settings = this.settings) {
    if (this.store.current.presence === 'closed') this.store = this.newStore();
    const { store, control } = this;
    const link = store.link ?? new ControlLink(store, control);
    const change = (value) => {
      control.markAsDirty();
      control.setValue(value, { emitModelToViewChange: false });
    };
    link.attach({ change, refresh: () => undefined });
    store.show({
      tools: () => this.work.tools,
      transport: () => this.work,
      hear: (one) => this.notices.push(one),
    });
    if (store.link) store.configure(settings);
    else store.bind(link, settings);
  }

  /** Shows a read-only field that has none of the settings. */
  review() {
    this.show({ ...initialState().settings, multiple: this.settings.multiple, onlyShows: true });
  }

  hide() {
    this.store.hide();
    if (this.owner === 'field') this.store.close();
  }

  configure(settings) {
    this.settings = { ...this.settings, ...settings };
    this.store.configure(this.settings);
  }

  async pick(...names) {
    this.store.dispatch({ type: 'picked', files: names.map((name) => new File(['original'], name)) });
    await flush();
  }

  /** Lets all work of these kinds succeed, and all that follows from it. */
  async finish(...kinds) {
    await flush();
    for (
      let job;
      (job = this.work.open.find(({ kind }) => !kinds.length || kinds.includes(kind)));
      await flush()
    ) {
      job.finish();
    }
  }
}
