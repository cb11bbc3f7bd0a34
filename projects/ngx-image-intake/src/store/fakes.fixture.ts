import { NgZone, PendingTasks } from '@angular/core';
import { IntakeError } from 'ngx-image-intake/core';
import { PictureMemory } from './picture-memory';

/** Lets every promise run that can. */
export async function flush() {
  for (let turn = 0; turn < 60; turn++) await Promise.resolve();
}

/** All that a store takes from an app. `tasks` counts what keeps the app unstable. */
export function fakeInjector() {
  const call = (run) => run();
  const injector = { tasks: 0, get: (token) => services.get(token) ?? null };
  const add = () => (injector.tasks++, () => injector.tasks--);
  const services = new Map<unknown, unknown>([
    [NgZone, { run: call, runOutsideAngular: call }],
    [PendingTasks, { add }],
    [PictureMemory, new PictureMemory()],
  ]);
  return injector;
}

/** A device's storage. As IndexedDB does, it gives back copies. `refuses(file)` makes it full. */
export function fakeStorage() {
  const [records, files] = [new Map(), new Map()];
  const storage = {
    records,
    files,
    refuses: (_file?: File) => false,
    read: async (name) => records.get(name) && JSON.parse(records.get(name)),
    write: async (name, record) => {
      if (storage.refuses()) throw new Error('Full');
      records.set(name, JSON.stringify(record));
    },
    readFile: async (_name, id) => files.get(id) && new File([files.get(id)], files.get(id).name),
    writeFile: async (_name, id, file) => {
      if (storage.refuses(file)) throw new Error('Full');
      files.set(id, file);
    },
    keepFiles: async (_name, ids) => [...files.keys()].forEach((id) => ids.includes(id) || files.delete(id)),
    remove: async (name) => {
      records.delete(name);
      files.clear();
    },
    names: async () => [...records.keys()],
  };
  return storage;
}

/** A picture's own name, from any file, URL or record that stands for it. */
export function pictureName(value) {
  const source = value.url ?? value;
  return (source.name ?? source).replace(/^\/\w+\//, '').split('|')[0];
}

export const adapter = {
  read: ({ url, caption }) => ({ source: url, caption }),
  create: ({ file, response }, previous) => ({ ...previous, url: response ? response.url : file }),
  withCaption: (record, caption) => ({ ...record, caption }),
};

/**
 * Work that ends only when a test says so. A made file is named `picture|ratio|part|serial`, and a picture whose
 * name starts with `small` breaks any `minWidth`. The server keeps one file for each idempotency key.
 */
export function fakeWork() {
  let serial = 0;
  const work = {
    /** `{ kind, picture, file, finish(how) }` */
    open: [],
    stored: new Map(),
    sent: [],
    discarded: [],
    first: (kind) => work.open.find((job) => job.kind === kind),
    tools: {
      prepare: (picture, { state, signal }) =>
        hold({ kind: 'prepare', picture }, signal, (how) => {
          if (how === 'fail') throw new IntakeError('fetch-failed', 'No code.');
          return outcomeOf(picture, state().settings);
        }),
      edit: (picture, signal) =>
        hold({ kind: 'edit', picture }, signal, (how) => (how === 'ok' ? { rotate: ++serial } : undefined)),
      confirmRemoval: (picture) =>
        hold({ kind: 'remove', picture }, undefined, (how) => {
          if (how === 'fail') throw new Error('No server.');
          return how === 'ok';
        }),
      connect: async () => ({ send, discard: (file) => work.discarded.push(file.name) }),
    },
  };

  function hold(job, signal, answer) {
    return new Promise((resolve, reject) => {
      const end = () => (work.open = work.open.filter((other) => other !== job));
      job.finish = (how = 'ok') => {
        end();
        resolve((async () => answer(how))());
      };
      work.open.push(job);
      signal?.addEventListener('abort', () => (end(), reject(signal.reason)));
    });
  }

  function outcomeOf({ order, kept }, { rules, ratios, renditions }) {
    const name = pictureName(order.origin.original);
    const isJudged = order.purpose === 'pick' || !!order.origin.passed;
    if (isJudged && rules.minWidth && name.startsWith('small')) {
      const error = new IntakeError('rules-violated', 'Too small.');
      return { kind: 'refused', refusal: { file: order.origin.original, error, violations: [] } };
    }
    const origin = { ...order.origin, passed: isJudged ? (rules.custom ?? []) : undefined };
    if (order.ask) return { kind: 'framed', origin };
    const drawnWith = JSON.stringify([ratios, origin.edit, renditions]);
    if (order.purpose !== 'pick' && kept.making?.drawnWith === drawnWith)
      return { kind: 'unchanged', origin };
    const parts = ['', ...Object.keys(renditions)].map((part) => ({
      name: part,
      file: new File(['bytes'], [name, ratios[0], part, ++serial].join('|')),
    }));
    return { kind: 'made', origin, parts, making: { info: {}, drawnWith } };
  }

  async function send(file, { checkpoint = { key: ++serial }, save, signal, report }) {
    await save(checkpoint);
    signal.throwIfAborted();
    work.sent.push(file.name);
    report('uploading', 0.5);
    return hold({ kind: 'upload', file }, signal, (how) => {
      if (how !== 'fail') work.stored.set(checkpoint.key, file.name);
      if (how === 'fail' || how === 'lost') throw new IntakeError('upload-network', 'No answer.');
      return how === 'ok' ? { url: `/files/${file.name}` } : {};
    });
  }

  return work;
}
