import { untracked, type NgZone } from '@angular/core';
import {
  ɵloadOnNeed as loadOnNeed,
  ɵtakeTurns as takeTurns,
  type FieldTransport,
  type ImageEdit,
  type ɵUploadConnection as UploadConnection,
} from 'ngx-image-intake/core';
import type { Outcome } from '../state/events';
import {
  isLocal,
  settledOf,
  type Editing,
  type Picture,
  type Preparing,
  type Transforming,
} from '../state/picture';
import type { PictureSettings } from '../state/settings';
import { firstAnswer } from './app-callbacks';
import type { EditorHost } from './edit-picture';
import type { PictureTools, PrepareContext } from './picture-tools';

const loadPreparing = /* @__PURE__ */ loadOnNeed(() => import('./queue-picture'), 'queuePicture');
const loadWarmUp = /* @__PURE__ */ loadOnNeed(() => import('./queue-picture'), 'warmUp');
const loadTransforming = /* @__PURE__ */ loadOnNeed(() => import('./run-transform'), 'runTransform');
const loadEditing = /* @__PURE__ */ loadOnNeed(() => import('./edit-picture'), 'editPicture');

/** What the tools need of their store. */
export interface ToolsHost {
  zone: NgZone;
  /** A signal. */
  settings(): PictureSettings;
  /** The field or the owner that is there now. */
  user(): EditorHost;
  holdStability(): () => void;
}

/** Does a store's work with the settings of the moment, and loads the code for it. */
export class Tools implements PictureTools {
  /** Enough to keep the workers busy, and few enough that a large drop takes no more memory than a small one. */
  private readonly prepareInTurn = takeTurns(3);
  private readonly askInTurn = takeTurns(1);
  private readonly connections = new WeakMap<FieldTransport, Promise<UploadConnection>>();

  constructor(private readonly host: ToolsHost) {}

  async prepare(picture: Preparing, context: PrepareContext): Promise<Outcome> {
    const queuePicture = await loadPreparing();
    return queuePicture(picture, context, () => this.host.user().injector, this.prepareInTurn);
  }

  async transform(picture: Transforming, signal: AbortSignal): Promise<Outcome> {
    const becomeStable = this.host.holdStability();
    try {
      const runTransform = await loadTransforming();
      return await runTransform(picture, this.settings, { signal, inTurn: this.askInTurn }, becomeStable);
    } finally {
      becomeStable();
    }
  }

  async edit(picture: Editing, signal: AbortSignal): Promise<ImageEdit | undefined> {
    const editPicture = await this.whileUnstable(loadEditing());
    signal.throwIfAborted();
    return editPicture(picture, () => this.host.settings(), this.host.user(), signal);
  }

  async confirmRemoval(picture: Picture): Promise<boolean> {
    const { beforeRemove } = this.settings;
    const settled = settledOf(picture);
    const earlier = isLocal(settled) ? settled.supersedes : undefined;
    // While an edit is unsent, it is the picture from before that the server has.
    const value = earlier?.reason === 'edited' ? earlier.picture : settled?.value;
    return !beforeRemove || !!(await firstAnswer(this.host.zone.run(() => beforeRemove(value))));
  }

  connect(): Promise<UploadConnection> {
    return this.whileUnstable(this.connection(this.settings.transport as FieldTransport));
  }

  /** Fetches the code ahead of need. A failure is left for the real need to try again, and to report. */
  preload(): void {
    const { transport } = this.settings;
    const loading = [loadPreparing(), loadEditing(), transport && this.connection(transport)];
    void Promise.allSettled(loading);
  }

  /** Starts a worker while the user chooses. */
  warmUp(): void {
    const { workerUrl } = this.settings.config;
    loadWarmUp().then(
      (warmUp) => warmUp(workerUrl),
      () => undefined,
    );
  }

  private get settings(): PictureSettings {
    return untracked(() => this.host.settings());
  }

  /** The app stays unstable until what waits for the code has had its turn, and may keep it so in its own way. */
  private whileUnstable<T>(loading: Promise<T>): Promise<T> {
    const becomeStable = this.host.holdStability();
    return loading.finally(() => queueMicrotask(becomeStable));
  }

  /** One for each transport, since it is the connection that limits how many files are sent at once. */
  private async connection(transport: FieldTransport): Promise<UploadConnection> {
    const connection = this.connections.get(transport) ?? transport.ɵconnect(this.host.user().injector);
    this.connections.set(transport, connection);
    try {
      return await connection;
    } catch (error) {
      this.connections.delete(transport);
      throw error;
    }
  }
}
