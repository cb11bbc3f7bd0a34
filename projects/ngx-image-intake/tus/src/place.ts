import type { ɵJobContext as JobContext } from 'ngx-image-intake/upload';
import { addressOf, guessAddress, type Address } from './address';
import { readRecord, removeRecord, writeRecord } from './resume-record';

/** Checkpoints hold this. */
export interface TusState {
  /** The one that the rest belongs to, without its query. */
  endpoint: string;
  address: Address;
  /** What the server said to the request with the last byte, if anything. */
  verdict: 'accepted' | 'refused';
  /** Whether the last request for the offset failed. */
  unreachable: boolean;
  fingerprint: string;
  /** Whether this upload wrote the record under its fingerprint. */
  recorded: boolean;
}

/** An upload's place on the server, as its state and its record in localStorage tell it. */
export class Place {
  private readonly state: Partial<TusState>;

  /** `alone` says that no other upload, in any tab, is sending the same content. */
  constructor(
    private readonly context: JobContext<TusState>,
    private readonly alone: boolean,
  ) {
    this.state = context.state;
  }

  /**
   * While this upload rested, another of the same content may have taken over its address, and finished it.
   * The address is then theirs. `keepIfGone` is for when the record may have gone for another reason.
   */
  checkOwner(keepIfGone = false): void {
    const { state } = this;
    if (!state.recorded || !state.fingerprint) return;
    const record = readRecord(state.fingerprint);
    if (record?.owner === this.context.idempotencyKey) return;
    state.recorded = false;
    if (record || !keepIfGone) this.leave();
  }

  /** Takes over what an earlier page left unfinished, if the upload has no address yet. */
  adopt(endpoint: string): void {
    const { address, fingerprint } = this.state;
    const left = this.alone && !address && fingerprint && readRecord(fingerprint);
    if (!left) return;
    const { url, sentTo } = left;
    this.take(
      typeof sentTo === 'string'
        ? addressOf(url, endpoint, sentTo)
        : guessAddress(url, endpoint, document.baseURI),
    );
  }

  take(address: Address): void {
    const { state } = this;
    state.address = address;
    state.verdict = state.unreachable = undefined;
    if (state.fingerprint && (this.alone || state.recorded)) {
      state.recorded = writeRecord(state.fingerprint, address, this.context.idempotencyKey);
    }
  }

  /** No other upload is to resume from here. */
  dropRecord(): void {
    const { state } = this;
    if (state.recorded && state.fingerprint) removeRecord(state.fingerprint);
    state.recorded = false;
  }

  leave(): void {
    const { state } = this;
    this.dropRecord();
    state.address = state.verdict = state.unreachable = undefined;
    // Under the old key, middleware would answer a creation with the old address.
    this.context.renewRequestKey();
  }
}
