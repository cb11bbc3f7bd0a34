import type { DraftStatus } from '../picture-store';
import { offeredPictures } from '../state/drafts';
import type { Notice, PictureEvent } from '../state/events';
import { sameItems, type PicturesState } from '../state/state';
import { claimDraft, sweep, type Claim, type FoundDraft } from './claim-draft';
import { decodeDrafts } from './decode-draft';
import type { DraftDevice, DraftStorage } from './draft-device';
import { DraftWriter } from './draft-writer';
import { encodeDraft, hasUnsavedChanges, isWorthKeeping } from './encode-draft';
import { watchSilence } from './watch-silence';

/** What a keeper needs of its store. */
export interface DraftedStore {
  readonly current: PicturesState;
  /** Whether it has a form that has yet to give its value. */
  awaitsValue(): boolean;
  hadField(): boolean;
  dispatch(event: PictureEvent): void;
  report(status: DraftStatus): void;
}

export interface DraftOptions {
  name: string;
  lifetime(): number;
  /** Whether what is found may belong to another record, so that only the user can bring it back. */
  asks: boolean;
}

/** Keeps one draft as the state has it: gives the store what was found, and then saves or deletes it. */
export class DraftKeeper {
  private readonly storage: DraftStorage;
  private opening?: Promise<void>;
  private held?: { claim: Claim; writer: DraftWriter };
  /** What was on the device, until the store can take it. */
  private found: FoundDraft[] = [];
  /** The drafts of closed tabs, which go once this one has their pictures. */
  private adopted: string[] = [];
  private readonly knownFiles = new Set<string>();
  /** The state that the storage was last given, and the one that was last looked at. */
  private saved: PicturesState | null = null;
  private seen?: PicturesState;
  /** Of the last record. It also tells that record from one that another tab has written since. */
  private expires = 0;
  private wasCleared = false;
  private isSilent = false;

  constructor(
    private readonly store: DraftedStore,
    private readonly device: DraftDevice,
    private readonly options: DraftOptions,
  ) {
    this.storage = watchSilence(
      device.openStorage(() => this.wiped()),
      (isSilent) => {
        this.isSilent = isSilent;
        this.report();
      },
    );
  }

  /** Whether another tab has the draft. */
  get isSecond(): boolean {
    return this.held?.claim.isFirst === false;
  }

  /** Takes the lock and reads the draft. After a failure, the user's next change tries again. */
  open(): Promise<void> {
    const opening: Promise<void> = claimDraft(this.device, this.storage, this.options.name).then(
      (claim) => (this.opening === opening ? this.hold(claim) : claim.release()),
      () => {
        if (this.opening !== opening) return;
        [this.opening, this.seen] = [undefined, this.store.current];
        this.store.dispatch({ type: 'draftsRead', drafts: [], lost: [] });
        this.report();
      },
    );
    return (this.opening = opening);
  }

  /** Lets go of the lock: when all is written, or at once for a page that may be frozen before that. */
  async release(when: 'written' | 'now'): Promise<void> {
    const { held } = this;
    [this.held, this.opening, this.seen, this.found] = [undefined, undefined, undefined, []];
    if (when === 'written') await held?.writer.idle();
    held?.claim.release();
    await held?.writer.idle();
    if (!this.opening) this.storage.close();
  }

  /** Call after each change of the state. */
  follow(notices: readonly Notice[] = []): void {
    const [state, before] = [this.store.current, this.seen];
    if (!this.held) {
      if (!this.opening && before && before.pictures !== state.pictures) void this.open();
      return;
    }
    this.seen = state;
    if (this.found.length && before) this.noteReset(notices, before);
    if (this.found.length && this.canRestore(state)) return this.restore();
    if (!this.found.length) this.save(state);
    this.report();
  }

  /** Resolves once an upload's checkpoint would outlive a reload, or is known not to. */
  async persist(): Promise<void> {
    await this.opening;
    await this.held?.writer.resumable();
  }

  async clear(): Promise<void> {
    [this.wasCleared, this.found] = [true, []];
    await this.opening;
    this.follow();
    await this.held?.writer.idle();
    if (!this.isSecond) return;
    // The tab that had the draft may have gone a moment ago.
    const unlock = await this.device.lock(this.options.name);
    if (unlock) await this.storage.remove(this.options.name).finally(unlock);
  }

  private hold(claim: Claim): void {
    const own = claim.found.find(({ name }) => name === claim.name);
    const writer = new DraftWriter(this.storage, claim.name, new Set(own?.files.keys()), () =>
      this.written(),
    );
    this.held = { claim: { ...claim, found: [] }, writer };
    this.adopted = claim.found.filter((one) => one !== own).map(({ name }) => name);
    this.found = this.wasCleared ? [] : claim.found.filter(({ record }) => record.expires !== this.expires);
    // The storage has a draft that stands for no state of this page, and that the next save replaces or deletes.
    this.saved = claim.found.length ? { ...this.store.current, pictures: [] } : null;
    this.wasCleared = false;
    if (!this.found.length) this.store.dispatch({ type: 'draftsRead', drafts: [], lost: [] });
    this.follow();
    sweep(this.device, this.storage).catch(() => undefined);
  }

  /** A disabled control is waiting for its record, so its reset is the loading of that record. */
  private noteReset(notices: readonly Notice[], before: PicturesState): void {
    const reset = notices.find((notice) => notice.type === 'reset');
    if (!reset || before.settings.disabled) return;
    if (reset.kind === 'reset') {
      this.options.asks ||= sameItems(before.start ?? [], this.store.current.start ?? []);
    } else {
      this.found = [];
      this.store.dispatch({ type: 'draftsRead', drafts: [], lost: [] });
    }
  }

  /** A disabled store would drop the picks that wait for the editor, and one without its settings would send them as they are. */
  private canRestore({ settings, changed }: PicturesState): boolean {
    if (settings.disabled || this.store.awaitsValue()) return false;
    const lacksField = !this.store.hadField() && this.found.some(({ record }) => record.needsField);
    return changed || (!settings.unconfigured && !lacksField);
  }

  private restore(): void {
    const { current } = this.store;
    const found = this.found.splice(0).filter(({ record }) => record.expires > Date.now());
    for (const id of encodeDraft({ ...current, changed: true }, 0).record.files) this.knownFiles.add(id);
    const { drafts, lost } = decodeDrafts(found, current, this.knownFiles);
    this.expires = Math.max(0, ...found.map(({ record }) => record.expires));
    const { asks } = this.options;
    this.options.asks = false;
    this.store.dispatch({
      type: 'draftsRead',
      drafts: drafts.map((one) => (asks ? { ...one, asks } : one)),
      lost,
    });
    this.follow();
  }

  private save(state: PicturesState): void {
    const [wanted, { saved }] = [isWorthKeeping(state) ? state : null, this];
    const partsOf = (one: PicturesState | null): unknown[] => [one?.pictures, one?.start, one?.offer];
    if (sameItems(partsOf(wanted), partsOf(saved))) return;
    this.saved = wanted;
    this.held?.writer.write(() => {
      if (!wanted) return null;
      // A draft that is only offered gets no older for being looked at.
      if (hasUnsavedChanges(wanted) || !this.expires) this.expires = Date.now() + this.options.lifetime();
      const draft = encodeDraft(wanted, this.expires);
      for (const id of draft.record.files) this.knownFiles.add(id);
      return draft;
    });
  }

  private written(): void {
    if (this.held && !this.held.writer.hasFailed)
      for (const name of this.adopted.splice(0)) this.storage.remove(name).catch(() => undefined);
    this.report();
  }

  /** All drafts were deleted, as at a sign-out. Nothing is written until the user's next change. */
  private wiped(): void {
    if (!this.held) return;
    const { claim, writer } = this.held;
    writer.stop();
    this.held = { claim, writer: new DraftWriter(this.storage, claim.name, new Set(), () => this.written()) };
    [this.found, this.adopted, this.saved] = [[], [], null];
    this.store.dispatch({ type: 'draftCleared' });
    this.report();
  }

  private report(): void {
    this.store.report(this.status());
  }

  private status(): DraftStatus {
    const { held, store } = this;
    if (this.isSilent || !this.opening || held?.writer.hasFailed) return 'unavailable';
    if (!held) return 'loading';
    if (this.found.length) return 'waiting';
    const state = store.current;
    if (offeredPictures(state).length || (state.offer?.asks === false && !state.changed))
      return 'other-value';
    if (this.isSecond) return 'other-tab';
    if (held.writer.isWriting) return 'saving';
    return this.saved ? 'saved' : 'empty';
  }
}
