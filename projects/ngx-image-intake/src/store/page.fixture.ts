import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { AppStore } from './app-store';
import { fakeDevice, fakeInjector, fakeStorage, fakeWork, flush } from './fakes.fixture';
import { linkTo, targetOfControl } from './forms/form-target';
import { Store, storeOf } from './store';
import { StoreCommands } from './store-commands';

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'Date'] });
  jest.spyOn(AbortSignal, 'timeout').mockImplementation((time) => {
    const controller = new AbortController();
    setTimeout(() => controller.abort(), time);
    return controller.signal;
  });
});

/** Lets this much time pass for every page. */
export async function pass(time: number) {
  for (let passed = 0; passed < time; passed += 1000) {
    await flush();
    jest.advanceTimersByTime(1000);
  }
  await flush();
}

const TRANSPORT = {};

/**
 * A page with a real control and a real store, and a stand-in for the field between them. `owner` says whose the
 * store is: the `field`'s, the `app`'s, the app's with a `draft`, or one with a draft that works `alone`, since it has
 * the settings and the control. Two pages with one storage are two tabs.
 */
export class Page {
  readonly work = fakeWork();
  readonly notices = [];
  readonly draftName = signal('draft');
  settings;
  control: FormControl;
  /** What the app holds. For the field's own store, the same commands and signals. */
  store;
  injector;
  private device;
  private view;
  private shown: Store;
  private options;

  constructor(
    readonly owner: 'field' | 'app' | 'draft' | 'alone',
    settings = {},
    readonly storage = fakeStorage(),
  ) {
    this.settings = { rules: {}, ...settings };
  }

  get inner(): Store {
    return this.store instanceof AppStore ? this.store.store() : this.shown;
  }

  get state() {
    return this.inner.current;
  }

  get isShown() {
    return !!this.view;
  }

  /** Opens the page, or opens it again. The page before just stops, as in a crash. */
  async load(value, { shown = this.owner !== 'alone' } = {}) {
    this.close();
    this.device = fakeDevice(this.storage);
    this.injector = fakeInjector(this.device);
    this.control = new FormControl(value);
    [this.view, this.shown] = [undefined, undefined];
    this.configure({ disabled: false });
    this.store = this.owner === 'field' ? this.fieldCommands() : this.appStore();
    if (shown) this.show();
    await flush();
    return this;
  }

  close() {
    this.device?.crash();
    this.work.open = [];
  }

  show({ isReview = false } = {}) {
    const { control, injector } = this;
    const target = targetOfControl(control);
    const store = (this.shown = this.store.storeFor?.(target) ?? storeOf(control) ?? this.newStore());
    const reviewed = { multiple: this.settings.multiple };
    this.view = {
      injector,
      config: {},
      options: () => (isReview ? reviewed : this.options),
      isReview: () => isReview,
      disabled: () => this.settings.disabled,
      control: () => control,
      change: (value) => {
        control.markAsDirty();
        control.setValue(value, { emitModelToViewChange: false });
      },
      refresh: () => undefined,
      notify: (notice) => this.notices.push(notice),
    };
    store.addView(this.view);
    if (store.link?.control !== control) store.connect(linkTo(store, target));
    store.update();
  }

  /** Shows a read-only field that has none of the settings. */
  review() {
    this.show({ isReview: true });
  }

  hide() {
    if (this.view) this.shown.removeView(this.view);
    this.view = undefined;
  }

  /** As the field does when its `[formControl]` is swapped. */
  async rebind(control) {
    const before = this.control;
    this.hide();
    this.control = control;
    this.show();
    await flush();
    return before;
  }

  configure(settings) {
    this.settings = { ...this.settings, ...settings };
    const { uploads, confirmsRemoval, captionRequired, ratios, ...others } = this.settings;
    this.options = {
      ...others,
      disabled: false,
      aspectRatios: ratios,
      transport: uploads ? TRANSPORT : null,
      beforeRemove: confirmsRemoval ? () => true : null,
      captions: captionRequired ? 'required' : null,
    };
    if (this.view) this.shown.update();
  }

  /** The user clicks somewhere on the page. */
  click() {
    this.injector.window.dispatchEvent(new Event('click'));
  }

  async pick(...names) {
    this.store.add(names.map((name) => new File(['original'], name)));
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

  private newStore() {
    return new Store(this.injector, this.work.tools);
  }

  private appStore() {
    const [isAlone, none] = [this.owner === 'alone', {}];
    const target = isAlone ? targetOfControl(this.control) : undefined;
    const inputs = {
      options: () => (isAlone ? this.options : none),
      control: () => target,
      draftName: () => (this.owner === 'app' ? null : this.draftName()),
      draftLifetime: () => null,
    };
    const store = new AppStore(inputs, this.injector, () => this.newStore());
    store.update();
    return store;
  }

  private fieldCommands() {
    const signals = ['pictures', 'unfinished', 'progress'].map((name) => [
      name,
      () => this.shown.signals[name](),
    ]);
    return Object.assign(new StoreCommands(() => this.shown, null), Object.fromEntries(signals));
  }
}
