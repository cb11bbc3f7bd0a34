import { IntakeError } from 'ngx-image-intake/core';
import { errorsOf, valuesOf } from './derive';
import { isDeliveryDue, isDeliveryQuiet } from './form-state';
import { reduce } from './reduce';
import { DEFAULT_SETTINGS } from './settings';
import { initialState } from './state';
import { wantedWork } from './wanted-work';

const adapter = {
  read: ({ url, caption }) => ({ source: url, caption }),
  create: ({ response, data }, previous) => ({ ...previous, ...data, url: response.url }),
  withCaption: (record, caption) => ({ ...record, caption }),
};
const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** A state with the events of one gallery. Each value is delivered, as a form takes it. */
class Gallery {
  state = initialState();
  readonly notices = [];

  constructor(value = [], settings = {}) {
    const given = {
      multiple: true,
      unconfigured: false,
      transport: {},
      storedUrl: ({ url }) => url,
      ...settings,
    };
    this.apply({ type: 'configured', settings: { ...DEFAULT_SETTINGS, ...given } });
    this.apply({ type: 'written', value, kind: 'first' });
  }

  get value() {
    return valuesOf(this.state);
  }

  get names() {
    return this.value.map((item) => item.name ?? item.url ?? item);
  }

  get work() {
    return [...wantedWork(this.state).values()].map(({ kind }) => kind);
  }

  /** Gives how the form was told of a new value, if it was. */
  apply(event) {
    this.state = reduce(this.state, event);
    this.notices.push(...this.state.notices);
    const told = isDeliveryDue(this.state) && (isDeliveryQuiet(this.state) ? 'quietly' : 'as a change');
    if (told) this.state = reduce(this.state, { type: 'delivered', taken: true });
    return told;
  }

  write(value, kind = 'set') {
    return this.apply({ type: 'written', value, kind });
  }

  at(index) {
    return this.state.pictures.at(index);
  }

  outcome(outcome, index = -1) {
    this.apply({ type: 'prepared', ticket: this.at(index).ticket, outcome });
  }

  pick(name) {
    this.apply({ type: 'picked', files: [new File(['original'], name)] });
    return this;
  }

  /** Picks and renders. */
  add(name, renditions = []) {
    return this.pick(name).render(name, renditions);
  }

  render(name, renditions = [], index = -1) {
    const parts = ['', ...renditions].map((part) => ({ name: part, file: new File([''], name + part) }));
    this.outcome({ kind: 'made', origin: this.at(index).order.origin, parts, making: {} }, index);
    return this;
  }

  begin(index, part = 0) {
    const { ticket, parts } = this.at(index);
    const { file } = parts[part];
    this.apply({
      type: 'checkpointReached',
      ticket,
      file,
      checkpoint: { idempotencyKey: `key-${file.name}` },
    });
    return { ticket, file };
  }

  send(index, part = 0) {
    const upload = this.begin(index, part);
    this.apply({ type: 'partSent', ...upload, response: { url: `/${upload.file.name}` } });
    return this;
  }

  caption(index, caption) {
    this.apply({ type: 'captioned', id: this.at(index).id, caption });
  }

  abandoned() {
    return this.notices.flatMap(({ part }) =>
      part ? [[part.checkpoint.idempotencyKey, part.answer?.response]] : [],
    );
  }
}

it('follows a pick to its URL, and is invalid until then', () => {
  const gallery = new Gallery().pick('a');
  expect([gallery.names, gallery.work, errorsOf(gallery.state)]).toEqual([
    [],
    ['prepare'],
    { preparing: true },
  ]);
  gallery.render('a');
  expect([gallery.names, gallery.work, errorsOf(gallery.state)]).toEqual([
    ['a'],
    ['upload'],
    { uploading: true },
  ]);
  gallery.send(0);
  expect([gallery.names, gallery.work, errorsOf(gallery.state)]).toEqual([['/a'], [], null]);
});

it('drops a result whose ticket no picture holds', () => {
  const gallery = new Gallery().add('a');
  const upload = gallery.begin(0);
  gallery.apply({ type: 'cancelled', id: gallery.at(0).id });
  gallery.apply({ type: 'partSent', ...upload, response: { url: '/late' } });
  expect([gallery.names, errorsOf(gallery.state)]).toEqual([['a'], { uploadFailed: true }]);
});

it('counts maxFiles over all picks', () => {
  const gallery = new Gallery(['/x'], { rules: { maxFiles: 2 } }).pick('a').pick('b');
  expect(gallery.state.refusals.map(({ file, violations }) => [file.name, violations[0].rule])).toEqual([
    ['b', 'maxFiles'],
  ]);
});

describe('a write', () => {
  it('keeps a later pick, if its JSON has an unsent file', () => {
    const gallery = new Gallery(['/x']).add('a');
    const json = throughJson(gallery.value);
    gallery.add('b').pick('c');
    expect(gallery.write(json)).toBe('as a change');
    expect([gallery.names, gallery.work]).toEqual([
      ['/x', 'a', 'b'],
      ['upload', 'upload', 'prepare'],
    ]);
  });

  it('does not bring back what was removed since its JSON was taken', () => {
    const gallery = new Gallery(['/x']).add('a');
    const json = throughJson(gallery.value);
    for (const { id } of gallery.state.pictures) gallery.apply({ type: 'removalAsked', id });
    gallery.write(json);
    expect([gallery.names, gallery.state.refusals]).toEqual([[], []]);
  });

  it('wins if it has only finished pictures', () => {
    const gallery = new Gallery().add('a').send(0).add('b');
    gallery.write(['/a']);
    expect([gallery.names, gallery.work]).toEqual([['/a'], []]);
  });

  it('gives a form its files back where no URL is to come', () => {
    const gallery = new Gallery([], { transport: null }).add('a');
    expect([gallery.write([{}]), gallery.names]).toEqual(['quietly', ['a']]);
  });

  it('tells the user of blanks that no picture accounts for, and takes them out of the value', () => {
    const gallery = new Gallery();
    expect([gallery.write(['/x', {}, {}]), gallery.names]).toEqual(['quietly', ['/x']]);
    expect(gallery.state.refusals.map(({ error }) => error.key)).toEqual(['error.notKept', 'error.notKept']);
  });

  it('is invalid with a record that no adapter can read', () => {
    expect(errorsOf(new Gallery(['/x', { id: 1 }]).state)).toMatchObject({ invalidPicture: { index: 1 } });
  });

  it('does not revert a caption as a slow echo, but does as an undo', () => {
    const gallery = new Gallery([{ url: '/x', caption: '' }], { adapter });
    gallery.caption(0, 'La');
    const early = throughJson(gallery.value);
    gallery.caption(0, 'Lamp');
    gallery.write([{ ...early[0], id: 7 }]);
    expect(gallery.value).toEqual([{ url: '/x', caption: 'Lamp', id: 7 }]);
    gallery.write([{ url: '/x', caption: '' }]);
    expect(gallery.value).toEqual([{ url: '/x', caption: '' }]);
  });
});

describe('a value that the server has', () => {
  it("brings its records, keeps the user's newer work, and starts no new save", () => {
    const gallery = new Gallery([{ url: '/x' }, { url: '/y' }, { url: '/z' }], { adapter }).add('a').send(3);
    const answer = [{ url: '/x' }, { url: '/y' }, { url: '/theirs' }, { url: '/a', id: 7 }];
    gallery.apply({ type: 'removalAsked', id: gallery.at(0).id });
    gallery.caption(2, 'Lamp');
    gallery.add('b');
    expect(gallery.apply({ type: 'saved', value: answer })).toBe('quietly');
    expect([gallery.names, gallery.value[2]]).toEqual([
      ['/y', '/theirs', '/a', 'b'],
      { url: '/a', id: 7, caption: 'Lamp' },
    ]);
  });

  it('loses nothing when an older answer comes last', () => {
    const gallery = new Gallery().add('a').send(0).add('b').send(1);
    gallery.apply({ type: 'saved', value: ['/a', '/b'] });
    gallery.apply({ type: 'saved', value: [] });
    expect(gallery.names).toEqual(['/a', '/b']);
  });

  it('has its own order, unless the user has moved a picture', () => {
    const gallery = new Gallery(['/x', '/y', '/z']);
    gallery.apply({ type: 'saved', value: ['/y', '/x', '/z'] });
    expect(gallery.names).toEqual(['/y', '/x', '/z']);
    gallery.apply({ type: 'moved', id: gallery.at(2).id, to: 0 });
    gallery.apply({ type: 'saved', value: ['/y', '/x', '/z'] });
    expect(gallery.names).toEqual(['/z', '/y', '/x']);
  });

  it('is no news as a copy', () => {
    const gallery = new Gallery([{ url: '/x' }], { adapter });
    expect(gallery.apply({ type: 'saved', value: throughJson(gallery.value) })).toBe(false);
  });
});

describe('what the server may have of an unfinished upload', () => {
  it.each(['removalAsked', 'cancelled'])('is reported once with its key: %s', (type) => {
    const gallery = new Gallery([], { adapter }).add('a', ['-small', '-large']).send(0, 0);
    gallery.begin(0, 1);
    const { id } = gallery.at(0);
    gallery.apply({ type, id });
    gallery.apply({ type: 'removalAsked', id });
    expect(gallery.abandoned()).toEqual([
      ['key-a', { url: '/a' }],
      ['key-a-small', undefined],
    ]);
  });

  it('is not reported for a failure, which a retry goes on from, nor for a finished picture', () => {
    const gallery = new Gallery().add('a').send(0).add('b');
    const { ticket } = gallery.begin(1);
    gallery.apply({ type: 'uploadFailed', ticket, error: new IntakeError('upload-network', '') });
    gallery.apply({ type: 'removalAsked', id: gallery.at(0).id });
    expect(gallery.abandoned()).toEqual([]);
  });
});

describe('a transform', () => {
  function transforming() {
    const gallery = new Gallery([], { adapter }).pick('a').pick('b');
    gallery.outcome({ kind: 'checked', origin: { ...gallery.at(0).order.origin, passed: [] } }, 0);
    return gallery.render('b');
  }

  it("keeps the picture's place, and its data reaches the record", () => {
    const gallery = transforming();
    gallery.outcome({ kind: 'transformed', change: { data: { plate: 'hidden' } } }, 0);
    gallery.render('a', [], 0).send(0);
    expect([gallery.names, gallery.value[0]]).toEqual([['/a', 'b'], { url: '/a', plate: 'hidden' }]);
  });

  it('is tried again where it failed', () => {
    const gallery = transforming();
    gallery.outcome({ kind: 'transformed', change: {}, next: 1 }, 0);
    gallery.outcome({ kind: 'stalled', error: new IntakeError('render-failed', '') }, 0);
    gallery.apply({ type: 'retried', id: gallery.at(0).id });
    expect(gallery.at(0)).toMatchObject({ state: 'transforming', order: { transform: 1 } });
  });

  it('drops a pick without a message', () => {
    const gallery = transforming();
    gallery.outcome({ kind: 'dropped' }, 0);
    expect([gallery.state.pictures.length, gallery.state.refusals]).toEqual([1, []]);
  });
});

it('leaves a picture as it was, and valid, when an edit that is held up is cancelled', () => {
  const gallery = new Gallery(['/x']);
  const { id } = gallery.at(0);
  gallery.apply({ type: 'editAsked', id });
  gallery.outcome({ kind: 'stalled', error: new IntakeError('fetch-failed', '') });
  gallery.apply({ type: 'cancelled', id });
  expect([gallery.names, errorsOf(gallery.state)]).toEqual([['/x'], null]);
});

it('keeps picks and errors while it is paused, and goes on afterwards', () => {
  const gallery = new Gallery([], { rules: { minFiles: 3 } }).add('a').pick('b');
  gallery.apply({ type: 'presenceChanged', presence: 'paused' });
  expect([gallery.work, Object.keys(errorsOf(gallery.state))]).toEqual([
    [],
    ['preparing', 'uploadFailed', 'minFiles'],
  ]);
  gallery.apply({ type: 'presenceChanged', presence: 'shown' });
  expect(gallery.work).toEqual(['upload', 'prepare']);
});
