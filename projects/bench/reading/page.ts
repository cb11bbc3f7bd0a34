// The half of the benchmark that runs in the browser.
import * as blobUtil from 'blob-util';
import { BlobReader, dataURLToBlob, readChunks } from 'ngx-image-intake/core';

type Read = (offset: number, length: number) => Promise<Uint8Array>;

/** A time in milliseconds, and a value that every contender must agree on. */
export interface Timing {
  ms: number;
  check: number;
}

const READS = 10_000;
const READ_LENGTH = 16;

function picked(): File {
  const file = document.querySelector('input')?.files?.[0];
  if (!file) throw new Error('No file was picked.');
  return file;
}

async function time(work: () => Promise<number> | number): Promise<Timing> {
  const start = performance.now();
  const check = await work();
  return { ms: performance.now() - start, check };
}

const readers = {
  BlobReader(file: Blob): Read {
    const reader = new BlobReader(file);
    return (offset, length) => reader.read(offset, length);
  },
  slice(file: Blob): Read {
    return async (offset, length) => new Uint8Array(await file.slice(offset, offset + length).arrayBuffer());
  },
  FileReader(file: Blob): Read {
    return (offset, length) =>
      new Promise((resolve, reject) => {
        const reader = new FileReader();
        reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
        reader.onerror = reject;
        reader.readAsArrayBuffer(file.slice(offset, offset + length));
      });
  },
};

const bench = {
  /** Walks the picked file from start to end, as a parser does. */
  smallReads(contender: keyof typeof readers): Promise<Timing> {
    const file = picked();
    const stride = Math.floor(file.size / READS);
    return time(async () => {
      const read = readers[contender](file);
      let sum = 0;
      for (let at = 0; at < READS; at++) sum += (await read(at * stride, READ_LENGTH))[READ_LENGTH - 1];
      return sum;
    });
  },

  /** The contenders take turns, so that they meet the same garbage collections. Gives each one's median. */
  async dataURL(base64: string): Promise<Record<string, Timing>> {
    const url = `data:image/jpeg;base64,${base64}`;
    const native = Object.getOwnPropertyDescriptor(Uint8Array, 'fromBase64');
    const contenders: Record<string, () => Blob> = {
      dataURLToBlob: () => dataURLToBlob(url),
      'dataURLToBlob, fallback': () => {
        Reflect.deleteProperty(Uint8Array, 'fromBase64');
        const blob = dataURLToBlob(url);
        if (native) Object.defineProperty(Uint8Array, 'fromBase64', native);
        return blob;
      },
      'blob-util': () => blobUtil.dataURLToBlob(url),
    };
    const runs: Record<string, Timing[]> = {};
    for (let round = 0; round < 21; round++) {
      for (const [name, convert] of Object.entries(contenders)) {
        (runs[name] ??= []).push(await time(() => convert().size));
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    }
    return Object.fromEntries(
      Object.entries(runs).map(([name, all]) => [name, all.sort((a, b) => a.ms - b.ms)[10]]),
    );
  },

  largeRead(contender: 'readChunks' | 'arrayBuffer'): Promise<Timing> {
    return time(async () => {
      if (contender === 'arrayBuffer') return (await picked().arrayBuffer()).byteLength;
      let size = 0;
      for await (const chunk of readChunks(picked(), 'arrayBuffer')) size += chunk.byteLength;
      return size;
    });
  },
};

export type Bench = typeof bench;
Object.assign(globalThis, { bench });
