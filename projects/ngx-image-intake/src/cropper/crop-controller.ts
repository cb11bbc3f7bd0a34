import { computed, signal } from '@angular/core';
import {
  ɵCropSession as CropSession,
  ɵeditOf as editOf,
  type MarkedEdit,
  type ImageInfo,
  type Size,
  type ɵCropState as CropState,
} from 'ngx-image-intake/core';
import { sameContent } from '../config/settings';
import type { CropControls } from './crop-controls';
import { moveBySteps, resizeBySteps } from './crop-steps';
import { turnAsAllowed } from './crop-turns';
import { restoreCrop, type CropSettings } from './first-crop';

/** A picture, with the settings that it is edited under and the frame that it starts with. */
export interface CropSubject {
  info: ImageInfo;
  settings: CropSettings;
  first: CropState;
}

export interface CropListener {
  /** The live state or the view of it has changed. */
  moved(session: CropSession): void;
  /** The frame has come to rest. `changed` says whether the result is now another. */
  rested(session: CropSession, changed: boolean): void;
  /** The edit is no longer the one that the app has. */
  editChanged(edit: MarkedEdit): void;
  /** The rules leave no crop of a shape, for the picture as it stands or on its side. */
  refused?(wish: { ratio: number | null; onItsSide: boolean }): void;
}

type GivenEdit = MarkedEdit | null | undefined;

/**
 * The one owner of a cropper's edit and its history. The app's edits, the user's commands and gestures, and new
 * pictures and settings come in; the listener and the signals tell what came of them.
 */
export class CropController implements CropControls {
  /** The state as of the last finished change. A drag leaves it alone, and so causes no change detection. */
  private readonly settled = signal<{ state: CropState; canUndo: boolean; canRedo: boolean } | null>(null);
  readonly state = computed(() => this.settled()?.state ?? null);
  readonly ready = computed(() => !!this.settled());
  readonly canUndo = computed(() => !!this.settled()?.canUndo);
  readonly canRedo = computed(() => !!this.settled()?.canRedo);
  readonly tilt = computed(() => this.state()?.tilt ?? 0);
  readonly ratio = computed(() => this.state()?.ratio ?? null);

  private open: { subject: CropSubject; session: CropSession } | null = null;
  /** The edit. One that was `applied` belongs to its picture; any other waits for the next. */
  private held: { edit: MarkedEdit; applied: boolean } = { edit: {}, applied: false };
  private lastGiven: GivenEdit;
  private view = { stage: { width: 0, height: 0 }, fixedFrame: false };
  private disabled = false;

  constructor(private readonly listener: CropListener) {}

  /** What a gesture may change. Null while there is no picture, or the cropper is disabled. */
  get session(): CropSession | null {
    return this.disabled ? null : (this.open?.session ?? null);
  }

  /** How a picture would start, which tells the size to decode it at. */
  sessionFor(subject: CropSubject): CropSession {
    return Object.assign(new CropSession(stateFor(subject, this.held.edit)), this.view);
  }

  /** Starts on a picture, or on new settings for it. The edit is fitted to them, and the history starts anew. */
  show(subject: CropSubject): void {
    this.open = { subject, session: this.sessionFor(subject) };
    this.rest(true);
  }

  /** Stops showing the picture, and keeps its edit for settings that allow a crop again. */
  suspend(): void {
    this.open = null;
    this.settled.set(null);
  }

  /** The picture goes, and its edit with it, unless the app gives another at the same time. */
  dropPicture(given: GivenEdit): void {
    this.suspend();
    this.write(given);
    if (!this.held.applied) return;
    this.held = { edit: {}, applied: false };
    this.listener.editChanged({});
  }

  /** Takes the app's edit, as a step that can be undone. An echo of ours changes nothing. */
  write(given: GivenEdit): void {
    if (given === this.lastGiven) return;
    const edit = given ?? {};
    const isRepeat = sameContent(edit, this.lastGiven ?? {});
    this.lastGiven = given;
    if (sameContent(edit, this.held.edit)) return;
    if (!this.open) {
      this.held = { edit, applied: false };
      return;
    }
    const { session, subject } = this.open;
    session.jumpTo(stateFor(subject, edit));
    const changed = session.commit();
    // A getter can give the same edit on every check. Correcting it each time would never end.
    if (changed || !isRepeat) this.held = { edit, applied: false };
    this.rest(changed || !isRepeat);
  }

  setView(view: { stage?: Size; fixedFrame?: boolean }): void {
    Object.assign(this.view, view);
    if (!this.open) return;
    Object.assign(this.open.session, this.view);
    this.rest(false);
  }

  /** While disabled, only `write` changes the edit. A gesture that is under way is dropped. */
  setDisabled(disabled: boolean): void {
    this.disabled = disabled;
    if (!disabled) return;
    this.open?.session.revert();
    this.redraw();
  }

  redraw(): void {
    if (this.open) this.listener.moved(this.open.session);
  }

  /** Makes the live changes of a gesture one step that can be undone. */
  finishChange(): void {
    if (this.session) this.rest(this.session.commit());
  }

  move(stepsRight: number, stepsDown: number): void {
    this.change((session) => moveBySteps(session, stepsRight, stepsDown));
  }

  resize(stepsWider: number, stepsTaller: number): void {
    this.change((session) => {
      resizeBySteps(session, 'width', stepsWider);
      resizeBySteps(session, 'height', stepsTaller);
    });
  }

  zoom(factor: number): void {
    this.change((session) => session.apply({ zoom: factor }));
  }

  turn(quarters: number): void {
    const { session } = this;
    if (!session || !this.open) return;
    const { ratio } = session.state;
    const wasAllowed = turnAsAllowed(session, quarters, this.open.subject.settings.ratios);
    this.finishChange();
    if (!wasAllowed) this.listener.refused?.({ ratio, onItsSide: true });
  }

  straighten(degrees: number, { live = false } = {}): void {
    this.session?.apply({ tilt: degrees });
    if (live) this.redraw();
    else this.finishChange();
  }

  flipX(): void {
    this.change((session) => session.apply({ flip: 'x' }));
  }

  flipY(): void {
    this.change((session) => session.apply({ flip: 'y' }));
  }

  setRatio(ratio: number | null): void {
    this.change((session) => session.apply({ ratio }));
    if (this.session && this.session.state.ratio !== ratio)
      this.listener.refused?.({ ratio, onItsSide: false });
  }

  undo(): void {
    this.travel(-1);
  }

  redo(): void {
    this.travel(1);
  }

  reset(): void {
    const first = this.open?.subject.first;
    // Marks stay: a user who resets the frame does not mean to uncover a face.
    if (first) this.change((session) => session.jumpTo({ ...first, markup: session.state.markup }));
  }

  private change(act: (session: CropSession) => void): void {
    if (this.session) act(this.session);
    this.finishChange();
  }

  private travel(steps: number): void {
    const { session } = this;
    if (!session) return;
    const committed = session.commit();
    this.rest(session.travel(steps) || committed);
  }

  private rest(changed: boolean): void {
    if (!this.open) return;
    const { session } = this.open;
    this.listener.moved(session);
    if (changed) {
      const { state, canUndo, canRedo } = session;
      const isNews = !sameContent(editOf(state), this.held.edit);
      this.held = { edit: editOf(state), applied: true };
      this.settled.set({ state, canUndo, canRedo });
      // A copy, since the app may change what it gets.
      if (isNews) this.listener.editChanged(editOf(state));
    }
    this.listener.rested(session, changed);
  }
}

function stateFor({ info, settings, first }: CropSubject, edit: MarkedEdit): CropState {
  return (Object.keys(edit).length > 0 && restoreCrop(info, settings, edit)) || first;
}
