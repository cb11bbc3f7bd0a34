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
import { firstAnswer } from './app-callbacks';
import { loadEditor, loadPreparing, loadReordering, loadTilePicture, loadViewer } from './field-code';
import type { FieldInputs } from './field-inputs';
import type { Preparer } from './prepare-picture';

export interface ToolsHost {
  settings: Signal<PictureSettings>;
  place(): ViewContainerRef;
  editorClosed(): void;
  look(): Pick<EditorRequest, 'mode' | 'shape' | 'guide' | 'tools'>;
}

/** Does the store's work in the field's way, and loads the code for it. It goes on working when the field is gone. */
export class FieldTools<R, T> implements PictureTools {
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private preparer?: Preparer;
  private connected?: { transport: FieldTransport; connection: Promise<UploadConnection> };

  constructor(
    private readonly inputs: FieldInputs<R, T>,
    private readonly host: ToolsHost,
  ) {}

  /** Fetches the code ahead of need. A failure is left for the real need to try again, and to report. */
  preload(): void {
    const { multiple, readonly, transport } = this.inputs;
    const loads: (() => Promise<unknown>)[] = [loadTilePicture];
    if (!readonly()) loads.push(loadPreparing, loadEditor);
    if (!readonly() && transport()) loads.push(() => this.connection());
    if (!readonly() && multiple()) loads.push(loadReordering);
    if (readonly() || multiple()) loads.push(loadViewer);
    for (const load of loads) load().catch(() => undefined);
  }

  async prepare(picture: Preparing, context: PrepareContext): Promise<Outcome> {
    const createPreparer = await loadPreparing();
    this.preparer ??= createPreparer(this.injector, this.inputs);
    return this.preparer(picture, context);
  }

  async edit({ order: { origin } }: Editing, signal: AbortSignal): Promise<ImageEdit | undefined> {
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

  async confirmRemoval(picture: Picture): Promise<boolean> {
    const ask = this.inputs.beforeRemove();
    const value = settledOf(picture)?.value as T | File | string;
    return !ask || !!(await firstAnswer(this.zone.run(() => ask(value))));
  }

  connect(): Promise<UploadConnection> {
    const becomeStable = this.pendingTasks.add();
    return this.connection().finally(() => queueMicrotask(becomeStable));
  }

  /** One for each transport, since it is the connection that limits how many files are sent at once. */
  private async connection(): Promise<UploadConnection> {
    const transport = this.inputs.transport() as FieldTransport;
    if (this.connected?.transport !== transport) {
      this.connected = { transport, connection: transport.ɵconnect(this.injector) };
    }
    const { connected } = this;
    try {
      return await connected.connection;
    } catch (error) {
      if (this.connected === connected) this.connected = undefined;
      throw error;
    }
  }
}
