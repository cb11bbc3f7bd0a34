import type { ImageEdit } from '../crop/image-edit';
import type { UploadConnection } from '../uploading/uploader';
import type { Editing, Picture, Preparing } from './picture';
import { initialState, type Notice, type Outcome, type PictureEvent, type PicturesState } from './state';
import { step } from './step';

export interface PrepareContext {
  /** Aborts when the work is no longer wanted, which is also so once its outcome is in. */
  signal: AbortSignal;
  state(): PicturesState;
  /** Shows a rough copy of the picture meanwhile. */
  show(glimpse: Blob): void;
}

/** The ways to do each kind of work. They come from the field, with the app's functions of that moment. */
export interface PictureTools {
  /** Rejects only for what is no fault of the picture. */
  prepare(picture: Preparing, context: PrepareContext): Promise<Outcome>;
  /** Undefined means that the user cancelled. */
  edit(picture: Editing, signal: AbortSignal): Promise<ImageEdit | undefined>;
  confirmRemoval(picture: Picture): Promise<boolean>;
  connect(): Promise<UploadConnection>;
}

export interface RunnerHost {
  /** The state is new. The host may dispatch from here. */
  changed(notices: readonly Notice[]): void;
  progressed(file: File, progress: FileProgress | null): void;
  /** Resolves once the state of now would outlive a reload, or is known not to. */
  persist(): Promise<void>;
}

export interface FileProgress {
  status: 'uploading' | 'waiting';
  share: number | null;
}

/** Holds the state, and does no work. A `WorkRunner` takes its place once that code has loaded. */
export class Runner {
  /** Set by each field that shows the pictures, and kept when it has gone. */
  tools?: PictureTools;

  constructor(
    public host: RunnerHost,
    public state: PicturesState = initialState(),
  ) {}

  dispatch(event: PictureEvent): void {
    this.state = step(this.state, event);
    this.host.changed(this.state.notices);
  }
}
