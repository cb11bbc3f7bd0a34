import type { ɵUploadCheckpoint as UploadCheckpoint } from 'ngx-image-intake/core';
import type { JobDefinition } from '../transport/job-definition';
import type { UploadTry } from '../transport/per-try';
import type { UploadMemory } from './memory';

/** Where a file goes, as far as its transport can say. An empty string says nothing. */
export interface Place {
  kind: string;
  address: string;
  destination: string;
}

/** What a draft keeps of an unfinished upload. Every later release must still read this version. */
interface Checkpoint extends Place, UploadMemory {
  version: 1;
  /** The file's. */
  size: number;
}

/** Until the page goes, a checkpoint also leads to what JSON cannot hold, and to the transport that made it. */
const origins = /* @__PURE__ */ new WeakMap<object, { transport: JobDefinition; memory: UploadMemory }>();

export function placeOf(transport: JobDefinition, file: File, upload: UploadTry): Place {
  const { destination = '' } = transport;
  return {
    kind: transport.ɵkind ?? '',
    address: transport.ɵaddress?.(file, upload) ?? '',
    destination: typeof destination === 'function' ? destination(file) : destination,
  };
}

export function writeCheckpoint(
  transport: JobDefinition,
  file: File,
  place: Place,
  memory: UploadMemory,
): UploadCheckpoint {
  // After a reload, nothing else would tell one of the app's own transports from another.
  const keepsState = (place.kind || place.destination) && isJson(memory.state);
  const state = keepsState ? memory.state : undefined;
  const written: Checkpoint = { version: 1, size: file.size, ...place, ...memory, state };
  const checkpoint: UploadCheckpoint = JSON.parse(JSON.stringify(written));
  origins.set(checkpoint, { transport, memory });
  return checkpoint;
}

/** The memory behind a checkpoint that this very transport made, wherever it sends by now. */
export function ownMemory(transport: JobDefinition, checkpoint: UploadCheckpoint): UploadMemory | undefined {
  const origin = origins.get(checkpoint);
  return origin?.transport === transport ? origin.memory : undefined;
}

/** Gives nothing for a checkpoint that is damaged, of a later version, or for another file or place. */
export function readCheckpoint(
  transport: JobDefinition,
  file: File,
  checkpoint: UploadCheckpoint,
  signal: AbortSignal,
): UploadMemory | undefined {
  const { version, size, kind, address, destination, ...memory } = checkpoint as Checkpoint;
  if (version !== 1 || size !== file.size || typeof memory.idempotencyKey !== 'string') return undefined;
  const place = placeOf(transport, file, { idempotencyKey: memory.idempotencyKey, signal });
  if (kind !== place.kind || address !== place.address || destination !== place.destination) return undefined;
  const own = ownMemory(transport, checkpoint);
  if (own) return own;
  // The app has swapped one transport for another, and neither says where it leads.
  if (origins.has(checkpoint) && !address && !destination) return undefined;
  const state = typeof memory.state === 'object' ? JSON.parse(JSON.stringify(memory.state)) : undefined;
  // The page may have gone while a request was under way.
  return { ...memory, state: state ?? undefined, restored: true, unsure: true };
}

/** Whether a value comes back from JSON as it went in. */
function isJson(value: unknown, ancestors: readonly unknown[] = []): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || value === undefined || ['string', 'boolean'].includes(typeof value)) return true;
  if (typeof value !== 'object' || ancestors.includes(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
  return isPlain && Object.values(value).every((item) => isJson(item, [...ancestors, value]));
}
