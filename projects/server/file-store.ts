import { createHash, randomBytes, type Hash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { appendFile, mkdir, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Arrival, StoredFile } from './stored-file';

interface Entry {
  file: StoredFile;
  storedAt: number;
}

export const ID = /^[0-9a-f]{32}$/;

/** A file's id. One idempotency key always gives one id, which is how a repeated upload is stored once. */
export function idFor(idempotencyKey?: string): string {
  return createHash('sha256')
    .update(idempotencyKey || randomBytes(16))
    .digest('hex')
    .slice(0, 32);
}

/** Files in a folder, each under its id. A client's name for a file is only ever data in the entry beside it. */
export class FileStore {
  private constructor(
    private readonly folder: string,
    private readonly urlRoot: string,
  ) {}

  /** `urlRoot` is the path under which the files are served. */
  static async open(folder: string, urlRoot: string): Promise<FileStore> {
    await mkdir(folder, { recursive: true });
    await appendFile(`${folder}.log`, '');
    return new FileStore(folder, urlRoot);
  }

  path(id: string): string {
    if (!ID.test(id)) throw new Error('Not a file id.');
    return join(this.folder, id);
  }

  /** Resolves once the whole file is on disk. If `content` fails, nothing is kept. A known id keeps its file. */
  async add(
    { id, name, type }: Pick<StoredFile, 'id' | 'name' | 'type'>,
    content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  ): Promise<StoredFile> {
    const path = this.path(id);
    const draft = join(this.folder, `${idFor()}.draft`);
    const output = createWriteStream(draft, { flush: true });
    const closed = new Promise<void>((resolve) => output.once('close', resolve));
    try {
      const hash = createHash('sha256');
      await pipeline(hashed(content, hash), output);
      const size = output.bytesWritten;
      const known = await this.find(id);
      const arrival: Arrival = { id, name, size, sha256: hash.digest('hex'), repeat: !!known };
      await appendFile(`${this.folder}.log`, `${JSON.stringify(arrival)}\n`);
      if (known) return known;
      const file = { id, name, type, size, url: `${this.urlRoot}/${id}` };
      const entry: Entry = { file, storedAt: performance.timeOrigin + performance.now() };
      // The entry comes last and appears in one step, so whatever is listed is whole.
      await rename(draft, path);
      await writeFile(draft, JSON.stringify(entry), { flush: true });
      await rename(draft, `${path}.json`);
      return file;
    } finally {
      await closed;
      await rm(draft, { force: true });
    }
  }

  async find(id: string): Promise<StoredFile | undefined> {
    if (!ID.test(id)) return undefined;
    return (await this.read(`${this.path(id)}.json`).catch(() => undefined))?.file;
  }

  async remove(id: string): Promise<void> {
    await rm(`${this.path(id)}.json`, { force: true });
    await rm(this.path(id), { force: true });
  }

  /** Each time that a whole file came in, oldest first. It outlives a restart, and the file's removal. */
  async arrivals(): Promise<Arrival[]> {
    const lines = (await readFile(`${this.folder}.log`, 'utf8')).split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  /** Newest first. */
  async list(): Promise<StoredFile[]> {
    const entries: Entry[] = [];
    for (const name of await readdir(this.folder)) {
      if (name.endsWith('.json')) entries.push(await this.read(join(this.folder, name)));
    }
    return entries.sort((a, b) => b.storedAt - a.storedAt).map(({ file }) => file);
  }

  private async read(path: string): Promise<Entry> {
    return JSON.parse(await readFile(path, 'utf8'));
  }
}

async function* hashed(
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  hash: Hash,
): AsyncIterable<Uint8Array> {
  for await (const chunk of content) {
    hash.update(chunk);
    yield chunk;
  }
}
