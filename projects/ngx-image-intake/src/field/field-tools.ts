import {
  Injector,
  NgZone,
  PendingTasks,
  computed,
  inject,
  type Signal,
  type ViewContainerRef,
} from '@angular/core';
import {
  ɵisLocal as isLocal,
  ɵsettledOf as settledOf,
  type ImageEdit,
  type ɵEditing as Editing,
  type ɵOutcome as Outcome,
  type ɵPicture as Picture,
  type ɵPictureSettings as PictureSettings,
  type ɵPrepareContext as PrepareContext,
  type ɵPictureTools as PictureTools,
  type ɵPreparing as Preparing,
  type ɵUploadConnection as UploadConnection,
  type FieldTransport,
} from 'ngx-image-intake/core';
import { sameContent } from '../config/settings';
import type { EditorRequest } from '../editor/editor-request';
import { firstAnswer, type BeforeRemove } from './app-callbacks';
import { loadEditor, loadPreparing, loadReordering, loadTilePicture, loadViewer } from './field-code';
import type { FieldInputs } from './field-inputs';
import type { Preparer, PreparerInputs } from './prepare-picture';

export interface ToolsHost {
  settings: Signal<PictureSettings>;
  place(): ViewContainerRef;
  editorClosed(): void;
  look(): Pick<EditorRequest, 'mode' | 'shape' | 'guide' | 'tools'>;
}

/** Does the store's work in the field's way, and loads the code for it. It goes on working when the field is gone. */
export class FieldTools<R, T> {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private preparer?: Preparer;
  private readonly connections = new WeakMap<FieldTransport, Promise<UploadConnection>>();

  /** The tools with the inputs of now. A store that the field has left goes on with those that it got last. */
  readonly ofNow: Signal<PictureTools> = computed(() => {
    const { checks, loadStored, suggestCrop, beforeRemove, transport } = this.inputs;
    const callbacks = { checks: checks(), loadStored: loadStored(), suggestCrop: suggestCrop() };
    const [ask, way] = [beforeRemove(), transport() as FieldTransport];
    return {
      prepare: (picture, context) => this.prepare(picture, context, callbacks),
      edit: (picture, signal) => this.edit(picture, signal),
      confirmRemoval: (picture) => this.confirmRemoval(picture, ask),
      connect: () => this.connect(way),
    };
  });

  constructor(
    private readonly inputs: FieldInputs<R, T>,
    private readonly host: ToolsHost,
  ) {}

  /** Fetches the code ahead of need. A failure is left for the real need to try again, and to report. */
  preload(): void {
    const { multiple, readonly, transport } = this.inputs;
    const loads: (() => Promise<unknown>)[] = [loadTilePicture];
    if (!readonly()) loads.push(loadPreparing, loadEditor);
    if (!readonly() && transport()) loads.push(() => this.connection(transport() as FieldTransport));
    if (!readonly() && multiple()) loads.push(loadReordering);
    if (readonly() || multiple()) loads.push(loadViewer);
    for (const load of loads) load().catch(() => undefined);
  }

  private async prepare(
    picture: Preparing,
    context: PrepareContext,
    callbacks: PreparerInputs,
  ): Promise<Outcome> {
    const createPreparer = await loadPreparing();
    this.preparer ??= createPreparer(this.injector);
    return this.preparer(picture, context, callbacks);
  }

  private async edit({ order: { origin } }: Editing, signal: AbortSignal): Promise<ImageEdit | undefined> {
    const becomeStable = this.pendingTasks.add();
    const openEditor = await loadEditor().finally(() => queueMicrotask(becomeStable));
    if (signal.aborted) return undefined;
    const { settings } = this.host;
    const rules = computed(() => settings().rules, { equal: sameContent });
    // Getters, so that the open editor follows the settings.
    const request: EditorRequest = {
      ...this.host.look(),
      source: origin.original as Blob,
      edit: origin.edit,
      suggest: this.inputs.suggestCrop(),
      get rules() {
        return rules();
      },
      get ratios() {
        return settings().ratios;
      },
      get output() {
        return settings().output;
      },
      get allowOverflow() {
        return settings().allowOverflow;
      },
    };
    return openEditor(request, this.host.place(), signal).finally(() => this.host.editorClosed());
  }

  private async confirmRemoval(picture: Picture, ask?: BeforeRemove<T> | null): Promise<boolean> {
    const settled = settledOf(picture);
    const earlier = isLocal(settled) ? settled.supersedes : undefined;
    // While an edit is unsent, it is the picture from before that the server has.
    const value = (earlier?.reason === 'edited' ? earlier.picture : settled?.value) as T | File | string;
    return !ask || !!(await firstAnswer(this.zone.run(() => ask(value))));
  }

  private connect(transport: FieldTransport): Promise<UploadConnection> {
    const becomeStable = this.pendingTasks.add();
    return this.connection(transport).finally(() => queueMicrotask(becomeStable));
  }

  /** One for each transport, since it is the connection that limits how many files are sent at once. */
  private async connection(transport: FieldTransport): Promise<UploadConnection> {
    const connection = this.connections.get(transport) ?? transport.ɵconnect(this.injector);
    this.connections.set(transport, connection);
    try {
      return await connection;
    } catch (error) {
      this.connections.delete(transport);
      throw error;
    }
  }
}
