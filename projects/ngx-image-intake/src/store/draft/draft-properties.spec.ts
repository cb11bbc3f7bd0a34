import * as fc from 'fast-check';
import { adapter, fakeStorage, flush, pictureName } from '../fakes.fixture';
import { Page, pass } from '../page.fixture';
import { offeredPictures } from '../state/drafts';
import { originOf } from '../state/picture';

// SEED=n and RUNS=n try more: SEED=7 RUNS=5000 npm run test:unit -- draft-properties
const seed = Number(process.env['SEED'] ?? 1);
const numRuns = Number(process.env['RUNS'] ?? 100);

const nameOf = (picture) => pictureName(originOf(picture).original);
const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** An app that saves its form on every change, in up to two tabs, on a device whose storage has its troubles. */
class World {
  readonly storage = fakeStorage();
  readonly tabs: Page[];
  readonly isOpen = [false, false];
  /** The record on the server, and its answers that have yet to reach each tab. */
  record = [];
  readonly answers = [[], []];
  /** The tab that each picked picture is expected in. It is null while that tab is closed, and the device has it. */
  readonly expected = new Map<string, number | null>();
  /** Pictures that the server has had. Another tab's save may have taken them out: that is the app's doing. */
  readonly saved = new Set<string>();
  hadTrouble = false;
  serial = 0;

  constructor(readonly setup) {
    const values = setup.records ? { adapter } : { storedUrl: ({ url }) => url };
    const settings = {
      multiple: true,
      uploads: true,
      transforms: setup.transforms ? [] : undefined,
      ...values,
    };
    this.tabs = [0, 1].map(() => new Page(setup.owner, settings, this.storage));
  }

  async open(at) {
    const page = this.tabs[at];
    this.close(at);
    this.isOpen[at] = true;
    await page.load(this.setup.loadsLate ? [] : throughJson(this.record));
    if (this.setup.loadsLate) page.control.reset(throughJson(this.record));
    page.control.valueChanges.subscribe((value) => this.save(at, value));
    page.inner.users.owners.forEach((owner) =>
      jest.spyOn(owner, 'notify').mockImplementation((one) => this.note(one)),
    );
    await pass(6000);
  }

  close(at) {
    if (!this.isOpen[at]) return;
    const page = this.tabs[at];
    // The field has told the user that this device keeps nothing.
    const wasWarned = page.store.draftStatus() === 'unavailable';
    for (const [name, tab] of this.expected) {
      if (tab === at && wasWarned) this.expected.delete(name);
      else if (tab === at) this.expected.set(name, null);
    }
    page.close();
    [this.isOpen[at], this.answers[at]] = [false, []];
  }

  save(at, value) {
    this.record = throughJson(
      this.setup.savesFiles ? value : value.filter((item) => !(item instanceof File)),
    );
    for (const item of value) if (!(item instanceof File)) this.saved.add(pictureName(item));
    this.answers[at].push(throughJson(this.record));
  }

  note(notice) {
    for (const { file } of notice.refusals ?? []) if (file) this.expected.delete(pictureName(file));
  }

  shownIn(at) {
    const { state } = this.tabs[at];
    return this.isOpen[at] ? [...state.pictures, ...offeredPictures(state)].map(nameOf) : [];
  }

  check() {
    for (const at of [0, 1].filter((tab) => this.isOpen[tab])) {
      const shown = this.shownIn(at);
      const { state, control } = this.tabs[at];
      this.note(state);
      for (const [name, tab] of this.expected) {
        if (tab === null && shown.includes(name)) this.expected.set(name, at);
        if (tab === at && !this.saved.has(name)) expect(shown).toContain(name);
      }
      const names = state.pictures.map(nameOf);
      if (control.valid) expect(control.value.map(pictureName)).toEqual(names);
      // A draft that fell behind cannot know that the server has one of its pictures.
      if (control.valid && !this.hadTrouble) expect(names).toEqual([...new Set(names)]);
    }
  }
}

const STEPS: Record<string, (world: World, page: Page, at: number, a: number) => unknown> = {
  async pick(world, page, at, a) {
    const names = Array.from({ length: 1 + (a % 3) }, () => `picture${++world.serial}`);
    for (const name of names) world.expected.set(name, at);
    page.click();
    await page.pick(...names);
  },
  work({ tabs }, _, at, a) {
    const { open } = tabs[at].work;
    open[a % open.length]?.finish(['ok', 'ok', 'ok', 'ok', 'fail', 'lost'][a % 6]);
  },
  retry: (_, page) => page.store.retry(),
  remove(world, page, _, a) {
    const picture = page.state.pictures[a % page.state.pictures.length];
    if (!picture) return;
    world.expected.delete(nameOf(picture));
    page.store.remove(picture.id);
  },
  move: (_, page, __, a) => page.state.pictures[0] && page.store.move(page.state.pictures[0].id, a % 3),
  caption: (_, page, __, a) =>
    page.state.pictures[0] && page.store.setCaption(page.state.pictures[0].id, `${a}`),
  answer({ answers, setup }, page, at, a) {
    const [answer] = answers[at].splice(a % (answers[at].length || 1), 1);
    if (!answer) return;
    const hasFiles = answer.some((item) => JSON.stringify(item) === '{}');
    if (hasFiles) page.control.setValue(answer, { emitEvent: false });
    else if (setup.marksSaved) page.store.markSaved(answer);
  },
  restore: (_, page) => page.store.restoreDraft(),
  discard(world, page) {
    for (const picture of offeredPictures(page.state)) world.expected.delete(nameOf(picture));
    page.store.discardDraft();
  },
  reload: (world, _, at) => world.open(at),
  close: (world, _, at) => world.close(at),
  changeElsewhere: (world) =>
    world.record.push(world.setup.records ? { url: `/old/x${++world.serial}` } : `/old/x${++world.serial}`),
  fill: ({ storage }, _, __, a) => (storage.room = a % 8),
  fail: ({ storage }, _, __, a) => (storage.refuses = (file) => a % 3 === 0 || (a % 3 === 1) === !file),
  hang: ({ storage }, _, __, a) => (storage.hangsAfter = a % 5),
  mend({ storage }) {
    Object.assign(storage, { room: Infinity, refuses: () => false });
    storage.wake();
  },
};

const WEIGHTS = { pick: 5, work: 14, answer: 4, reload: 4, mend: 3, retry: 2 };
const step = fc.tuple(
  fc.oneof(
    ...Object.keys(STEPS).map((name) => ({ arbitrary: fc.constant(name), weight: WEIGHTS[name] ?? 1 })),
  ),
  fc.constantFrom(0, 0, 0, 1),
  fc.nat(59),
);
const setup = fc.record({
  owner: fc.constantFrom('draft', 'alone'),
  records: fc.boolean(),
  transforms: fc.boolean(),
  savesFiles: fc.boolean(),
  marksSaved: fc.boolean(),
  loadsLate: fc.boolean(),
});

it('keeps each picked picture until the user or the app removes it, or the user is told', async () => {
  const property = fc.asyncProperty(
    setup,
    fc.array(step, { maxLength: 50, size: 'max' }),
    async (options, steps) => {
      jest.clearAllTimers();
      const world = new World(options);
      for (const [name, at, a] of steps) {
        if (!world.isOpen[at]) await world.open(at);
        world.hadTrouble ||= ['fill', 'fail', 'hang'].includes(name);
        await STEPS[name](world, world.tabs[at], at, a);
        await (world.storage.hangsAfter > 0 ? flush() : pass(6000));
        world.check();
      }
      world.close(0);
      world.close(1);
      STEPS['mend'](world, null, 0, 0);
      await world.open(0);
      world.check();
      const missing = [...world.expected].filter(([name, tab]) => tab === null && !world.saved.has(name));
      expect(missing).toEqual([]);

      const [page] = world.tabs;
      page.store.restoreDraft();
      page.store.retry();
      await page.finish();
      world.check();
      expect(page.control.errors).toBeNull();
    },
  );
  await fc.assert(property, { seed, numRuns });
}, 3_600_000);
