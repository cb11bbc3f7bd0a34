import { Validators } from '@angular/forms';
import * as fc from 'fast-check';
import { adapter, flush, pictureName } from './fakes.fixture';
import { Page } from './page.fixture';

// SEED=n and RUNS=n try more: SEED=7 RUNS=5000 npm run test:unit -- store-properties
const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 250);

const listOf = (value) => [value].flat().filter(Boolean);

/** What the user and the app have done, told without the store: the pictures that should be there, in order. */
class Run {
  /**
   * `name` is in the value. `coming` is a pick that has not been rendered yet. `askedAs` is the name that the
   * tile had when the user removed it: the removal also takes a replacement that was on its way.
   */
  expected: { name?: string; coming?: string; caption?: string; askedAs?: string }[];
  /** Why a file may be sent once more: a failure, a cancel, a reload. */
  readonly excuses = new Map<string, number>();
  readonly page: Page;
  start;
  serial = 0;

  constructor({ owner, multiple, values, confirmsRemoval, editOnPick }) {
    const settings = {
      files: {},
      sentFiles: { uploads: true },
      urls: { uploads: true, storedUrl: ({ url }) => url },
      records: { uploads: true, adapter, renditions: { small: { width: 10 } }, captionRequired: editOnPick },
      fileRecords: { adapter },
    }[values];
    this.page = new Page(owner, { ...settings, multiple, confirmsRemoval, editOnPick, ratios: [1] });
  }

  get canAct() {
    return this.page.isShown && this.page.control.enabled;
  }

  /** A value of stored pictures, which becomes the one that the page starts with. */
  startWith(count) {
    const { multiple, adapter } = this.page.settings;
    const names = Array.from({ length: multiple ? count : Math.min(count, 1) }, () => `old${++this.serial}`);
    const items = names.map((name) => (adapter ? { url: `/old/${name}`, own: name } : `/old/${name}`));
    this.expected = names.map((name) => ({ name }));
    return (this.start = multiple ? items : (items[0] ?? null));
  }

  /** Calls `act` with one of the pictures, if the user can act now. */
  onPicture(at, act) {
    const pictures = this.page.store.pictures();
    if (this.canAct && pictures.length) act(pictures[at % pictures.length], at % pictures.length);
  }

  dropPicks(goes = (order) => !!order) {
    const { pictures } = this.page.state;
    this.expected = this.expected
      .map((entry, at) =>
        entry.coming && goes(pictures[at]['order']) ? { ...entry, coming: undefined } : entry,
      )
      .filter(({ name, coming }) => name || coming);
  }

  excuse(file) {
    this.excuses.set(file.name, (this.excuses.get(file.name) ?? 0) + 1);
  }

  excuseOpenUploads() {
    for (const { file } of this.page.work.open) if (file) this.excuse(file);
  }

  finish(job, how) {
    const { store, settings } = this.page;
    // A removal outlives its field, and the next one has other keys.
    const removed = job.kind === 'remove' && pictureName((job.picture.kept ?? job.picture).value);
    const index = store
      .pictures()
      .findIndex(({ key, status }, at) =>
        removed ? status === 'removing' && this.expected[at].askedAs === removed : key === job.picture?.id,
      );
    const entry = this.expected[index];
    const isPick = job.picture?.order?.purpose === 'pick';
    const drop = () => (entry.name ? delete entry.coming : this.expected.splice(index, 1));
    if (job.kind === 'upload' && how !== 'ok') {
      // An answer without a URL fails the whole picture.
      const { parts } = this.page.state.pictures
        .map((picture) => picture['kept'] ?? picture)
        .find((picture) => picture.parts?.some(({ file }) => file === job.file));
      for (const { file } of how === 'odd' ? parts : [job]) this.excuse(file);
    }
    if (job.kind === 'remove' && how === 'ok' && entry) this.expected.splice(index, 1);
    if (job.kind === 'edit' && how !== 'ok' && isPick) drop();
    if (job.kind === 'prepare' && how !== 'fail' && isPick) {
      if (settings.rules.minWidth && entry.coming.startsWith('small')) drop();
      else if (!job.picture.order.ask) this.expected[index] = { name: entry.coming, askedAs: entry.askedAs };
    }
    job.finish(how);
  }
}

const STEPS: Record<string, (run: Run, a: number, b: number) => unknown> = {
  async pick(run, a, b) {
    const { page } = run;
    const { multiple } = page.settings;
    if (!run.canAct || (!multiple && page.state.removals.length)) return;
    const name = (at) => `${(b + at) % 4 ? 'large' : 'small'}${++run.serial}`;
    const names = Array.from({ length: multiple ? 1 + (a % 3) : 1 }, (_, at) => name(at));
    if (multiple) run.expected.push(...names.map((coming) => ({ coming })));
    else run.expected = [{ ...run.expected[0], coming: names[0] }];
    await page.pick(...names);
  },
  edit: (run, a) => run.onPicture(a, ({ key }) => run.page.store.openEditor(key)),
  remove: (run, a) =>
    run.onPicture(a, ({ key, value, status }, index) => {
      if (!run.page.settings.confirmsRemoval || !value) run.expected.splice(index, 1);
      else if (status !== 'removing') run.expected[index].askedAs = pictureName(value);
      run.page.store.remove(key);
    }),
  move: (run, a, b) =>
    run.onPicture(a, ({ key }, index) => {
      const to = b % run.expected.length;
      run.expected.splice(to, 0, ...run.expected.splice(index, 1));
      run.page.store.move(key, to);
    }),
  caption: (run, a, b) =>
    run.onPicture(a, ({ key, value }, index) => {
      if (!value || !run.page.settings.adapter) return;
      run.expected[index].caption = `Caption ${b}`;
      run.page.store.setCaption(key, `Caption ${b}`);
    }),
  cancel: (run, a) =>
    run.onPicture(a, ({ key }, index) => {
      const picture = run.page.state.pictures[index];
      // The renditions that were sent are given up with the rest.
      for (const { file } of (picture['kept'] ?? picture)['parts'] ?? []) run.excuse(file);
      run.dropPicks((order) => order === picture['order']);
      run.page.store.cancel(key);
    }),
  retry: (run) => run.page.store.retry(),
  answer(run, a, b) {
    const { open } = run.page.work;
    if (open.length)
      run.finish(open[a % open.length], ['ok', 'ok', 'ok', 'ok', 'ok', 'fail', 'lost', 'odd'][b % 8]);
  },
  echo({ page: { control } }, a) {
    const copy = (item) => (a % 2 && item?.url ? { ...item } : item);
    control.setValue(Array.isArray(control.value) ? control.value.map(copy) : copy(control.value), {
      emitEvent: a > 9,
    });
  },
  write(run, a) {
    const value = run.startWith(1 + (a % 2));
    run.page.control.setValue(value);
  },
  reset: (run, a) => run.page.control.reset(run.startWith(a % 2), { emitEvent: a > 9 }),
  setValidators({ page: { control } }, a) {
    control.setValidators(a % 2 ? Validators.nullValidator : null);
    control.updateValueAndValidity();
  },
  toggleDisabled(run) {
    const { page } = run;
    if (!page.isShown) return;
    const disabled = page.control.enabled;
    if (disabled) run.dropPicks((order) => order.ask);
    page.control[disabled ? 'disable' : 'enable']();
    page.configure({ disabled });
  },
  ratio: ({ page }, a) => page.isShown && page.configure({ ratios: [1 + (a % 3)] }),
  rules: ({ page }, a) => page.isShown && page.configure({ rules: a % 2 ? { minWidth: 100 } : {} }),
  toggleField(run) {
    const { page } = run;
    if (!page.isShown) return page.show();
    if (page.owner === 'field') run.excuseOpenUploads();
    page.hide();
  },
  async review({ page }) {
    if (page.isShown || page.owner === 'field') return;
    page.review();
    await flush();
    page.hide();
  },
  async reload(run) {
    if (run.page.owner !== 'draft') return;
    run.excuseOpenUploads();
    await run.page.load(run.start);
    // Until the user has done something, a write counts as the record that the page loads.
    run.page.click();
  },
};

const WEIGHTS = { pick: 4, answer: 16, edit: 2, remove: 2, caption: 2, retry: 2, toggleField: 2, reload: 2 };
const step = fc.tuple(
  fc.oneof(
    ...Object.keys(STEPS).map((name) => ({ arbitrary: fc.constant(name), weight: WEIGHTS[name] ?? 1 })),
  ),
  fc.nat(23),
  fc.nat(23),
);
const setup = fc.record({
  owner: fc.constantFrom('field', 'app', 'draft'),
  multiple: fc.boolean(),
  values: fc.constantFrom('files', 'sentFiles', 'urls', 'records', 'fileRecords'),
  confirmsRemoval: fc.boolean(),
  editOnPick: fc.boolean(),
  stored: fc.nat(2),
});

function expectNothingLost({ page, expected }: Run) {
  const kept = expected.filter(({ name }) => name);
  expect(listOf(page.control.value).map(pictureName)).toEqual(kept.map(({ name }) => name));
  const pictures = page.state.pictures;
  const coming = pictures.map(
    (one) => one['order']?.purpose === 'pick' && pictureName(one['order'].origin.original),
  );
  expect(coming).toEqual(expected.map((entry) => entry.coming ?? false));
  expect(page.store.pictures().map(({ caption }) => caption)).toEqual(
    expected.map(({ caption = '' }) => caption),
  );
}

function expectValidIsTrue({ page: { control, settings, work, state }, expected }: Run) {
  if (!control.valid) return;
  // A pick that waits for the editor of a field that has gone is one that the user has yet to accept.
  const isUnaccepted = (at) => state.presence === 'paused' && state.pictures[at]['order'].ask;
  expect(expected.filter(({ coming }, at) => coming && !isUnaccepted(at))).toEqual([]);
  const onServer = [...work.stored.values()];
  const kept = expected.filter(({ name }) => name);
  listOf(control.value).forEach((item, at) => {
    const source = item.url ?? item;
    if (settings.adapter) expect(item.caption).toBe(kept[at].caption);
    if (settings.captionRequired) expect(item.caption).toBeTruthy();
    if (settings.adapter && kept[at].name.startsWith('old')) expect(item.own).toBe(kept[at].name);
    if (String(source).startsWith('/old/')) return;
    const file = source.name ?? source.replace('/files/', '');
    const [name, ratio] = file.split('|');
    expect(Number(ratio)).toBe(settings.ratios[0]);
    if (settings.rules.minWidth) expect(name).not.toMatch(/^small/);
    if (settings.uploads) expect(onServer).toContain(file);
    if (settings.uploads && (settings.storedUrl || settings.adapter)) expect(typeof source).toBe('string');
  });
}

/** Each error has work that will end it, or a picture that shows it and that the user can act on. */
function expectWayOn({ page }: Run) {
  if (!page.isShown) return;
  const isRunning = (...kinds) => page.work.open.some(({ kind }) => kinds.includes(kind));
  const has = (state) => page.state.pictures.some((one) => [one.state, one['kept']?.state].includes(state));
  const reasons = {
    preparing: isRunning('prepare', 'edit', 'remove') || has('stalled'),
    uploading: isRunning('upload'),
    uploadFailed: has('uploadFailed'),
    invalidPicture: has('invalid'),
    captionRequired: page.store.pictures().some(({ caption }) => !caption),
  };
  for (const key of Object.keys(page.control.errors ?? {})) expect([key, reasons[key]]).toEqual([key, true]);
}

function expectSentOnce({ page: { work }, excuses }: Run) {
  const counts = new Map();
  for (const name of work.sent) counts.set(name, (counts.get(name) ?? 0) + 1);
  expect([...counts].filter(([name, count]) => count > 1 + (excuses.get(name) ?? 0))).toEqual([]);
}

/** Takes every way on, after which the form must be valid. */
async function finishAll(run: Run) {
  const { page } = run;
  if (!page.isShown) STEPS['toggleField'](run, 0, 0);
  if (page.control.disabled) STEPS['toggleDisabled'](run, 0, 0);
  page.configure({ rules: {}, captionRequired: false });
  for (await flush(); page.store.unfinished(); await flush()) {
    page.store.retry();
    await flush();
    if (page.work.open.length) run.finish(page.work.open[0], 'ok');
  }
}

it('tells the truth and loses nothing, whatever happens in whatever order', async () => {
  const property = fc.asyncProperty(
    setup,
    fc.array(step, { maxLength: 120, size: 'max' }),
    async (options, steps) => {
      const run = new Run(options);
      const { page } = run;
      await page.load(run.startWith(options.stored));
      const check = () =>
        [expectNothingLost, expectValidIsTrue, expectWayOn, expectSentOnce].forEach((one) => one(run));
      for (const [name, a, b] of steps) {
        await STEPS[name](run, a, b);
        await flush();
        check();
      }
      await finishAll(run);
      check();
      expect(page.control.errors).toBeNull();
      expect(page.store.progress()).toBe(1);

      await page.store.clear?.();
      page.hide();
      page.store.destroy?.();
      await flush();
      expect(page.work.open.filter(({ kind }) => kind !== 'remove')).toEqual([]);
      expect([page.injector.tasks.size, page.inner.signals.progressByFile().size]).toEqual([0, 0]);
      expect([page.storage.records.size, page.storage.files.size]).toEqual([0, 0]);
    },
  );
  await fc.assert(property, { seed, numRuns });
}, 3_600_000);
