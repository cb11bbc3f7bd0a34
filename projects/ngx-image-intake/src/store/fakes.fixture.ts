import { DOCUMENT, EnvironmentInjector, NgZone, PLATFORM_ID, PendingTasks } from '@angular/core';
import { IntakeError } from 'ngx-image-intake/core';
import { fakeDrafts } from 'ngx-image-intake/testing';
import { INTAKE_CONFIG } from '../config/config';
import { DRAFT_DEVICE } from './draft/draft-device';
import { FileHistory } from './file-history';

/** Lets every promise run that can. */
export const flush = () =>
  new Promise((resolve) => process.nextTick(() => Promise.resolve().then(() => process.nextTick(resolve))));

/** All that a store takes from an app. `tasks` has what keeps the app unstable. */
export function fakeInjector(device?) {
  const call = (run) => run();
  const window = new EventTarget();
  const injector = { window, tasks: new Set(), get: (token) => services.get(token) ?? null };
  const add = () => {
    const end = () => injector.tasks.delete(end);
    injector.tasks.add(end);
    return end;
  };
  const services = new Map<unknown, unknown>([
    [NgZone, { run: call, runOutsideAngular: call }],
    [PendingTasks, { add }],
    [FileHistory, new FileHistory()],
    [EnvironmentInjector, injector],
    [INTAKE_CONFIG, {}],
    [PLATFORM_ID, 'browser'],
    [DOCUMENT, { defaultView: window }],
    [DRAFT_DEVICE, device],
  ]);
  return injector;
}

/**
 * A device's storage. As IndexedDB does, it gives back copies. `refuses(file)` makes a write fail, `room` is the
 * number of files that fit, and after `hangsAfter` more writes no call is answered until `wake()`.
 */
export function fakeStorage() {
  const [records, files] = [new Map(), new Map()];
  const keyOf = (name, id) => (name === 'draft' ? id : `${name}/${id}`);
  const idsOf = (name) =>
    [...files.keys()].flatMap((key) => {
      const [owner, id] = key.includes('/') ? key.split('/') : ['draft', key];
      return owner === name ? id : [];
    });
  const asleep = [];
  const storage = {
    records,
    files,
    lock: fakeDrafts().provider['useValue'].lock,
    onWipe: new Set<() => void>(),
    refuses: (_file?: File) => false,
    room: Infinity,
    hangsAfter: Infinity,
    turn: () => new Promise((resolve) => asleep.push(resolve)),
    wake: () => {
      storage.hangsAfter = Infinity;
      asleep.splice(0).forEach((resolve) => resolve());
    },
    wipe: () => {
      [records, files].forEach((map) => map.clear());
      storage.onWipe.forEach((wiped) => wiped());
    },
    read: async (name) => records.get(name) && JSON.parse(records.get(name)),
    write: async (name, record) => {
      if (storage.refuses()) throw new Error('Failed');
      storage.hangsAfter--;
      records.set(name, JSON.stringify(record));
    },
    readFile: async (name, id) => {
      const file = files.get(keyOf(name, id));
      return file && new File([file], file.name);
    },
    writeFile: async (name, id, file) => {
      if (storage.refuses(file)) throw new Error('Failed');
      if (files.size >= storage.room) throw new DOMException('Full', 'QuotaExceededError');
      storage.hangsAfter--;
      files.set(keyOf(name, id), file);
    },
    keepFiles: async (name, ids) =>
      idsOf(name).forEach((id) => ids.includes(id) || files.delete(keyOf(name, id))),
    remove: async (name) => {
      records.delete(name);
      await storage.keepFiles(name, []);
    },
    names: async () => [...records.keys()],
  };
  return storage;
}

/** The device as one page load sees it. After `crash()` its locks are free, and none of its calls arrives. */
export function fakeDevice(storage) {
  const locks = [];
  const never = new Promise(() => undefined);
  let hasCrashed = false;
  const call =
    (method) =>
    async (...args) => {
      while (storage.hangsAfter <= 0) await storage.turn();
      return hasCrashed ? never : storage[method](...args);
    };
  const methods = ['read', 'write', 'readFile', 'writeFile', 'keepFiles', 'remove', 'names'];
  return {
    openStorage: (wiped) => {
      storage.onWipe.add(() => hasCrashed || wiped());
      return {
        ...Object.fromEntries(methods.map((method) => [method, call(method)])),
        close: () => undefined,
      };
    },
    lock: async (name, until) => {
      const release = await (hasCrashed ? never : storage.lock(name, until));
      locks.push(release);
      return hasCrashed ? (release?.(), never) : release;
    },
    crash: () => {
      hasCrashed = true;
      locks.forEach((release) => release?.());
    },
  };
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

let serial = 0;

/**
 * Work that ends only when a test says so. A made file is named `picture|ratio|part|serial`, and a picture whose
 * name starts with `small` breaks any `minWidth`. The server keeps one file for each idempotency key.
 */
export function fakeWork() {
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
      transform: (picture, signal) =>
        hold({ kind: 'transform', picture }, signal, (how) => {
          if (how === 'fail') throw new Error('No model.');
          return { kind: 'transformed', change: { transformed: true, data: { seen: true } } };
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

  function outcomeOf({ order, kept }, { rules, ratios, renditions, transforms }) {
    const name = pictureName(order.origin.original);
    const isJudged = order.purpose === 'pick' || !!order.origin.passed;
    if (isJudged && rules.minWidth && name.startsWith('small')) {
      const error = new IntakeError('rules-violated', 'Too small.');
      return { kind: 'refused', refusal: { file: order.origin.original, error, violations: [] } };
    }
    const origin = { ...order.origin, passed: isJudged ? (rules.custom ?? []) : undefined };
    if (isJudged && !order.origin.passed && transforms) return { kind: 'checked', origin };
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

  async function send(
    file,
    { checkpoint = { key: `key${++serial}`, idempotencyKey: `key${serial}` }, save, signal, report },
  ) {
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
