import { NgZone, PendingTasks, computed, inject, signal } from '@angular/core';
import {
  IntakeError,
  checkCount,
  ɵtakeTurns as takeTurns,
  type FileRefusal,
  type ImageEdit,
  type ImageSource,
  type OpenImage,
  type RuleViolation,
} from 'ngx-image-intake/core';
import { sameContent } from '../config/settings';
import { injectOpener } from '../rendering/inject-opener';
import { asFailure } from '../rendering/inject-task';
import { FieldItem, type Origin } from './field-item';
import { chooseEdit, leavesAlone, renderFile, type FieldSettings } from './prepare-picture';

/** What the list needs from its field. */
export interface PicturesHost {
  settings(): FieldSettings;
  /** Opens the editor. Undefined means that the person cancelled. */
  ask(source: Blob, edit: ImageEdit | undefined, signal: AbortSignal): Promise<ImageEdit | undefined>;
  /** The list or one of its values is different. */
  changed(): void;
  /** Work has started or ended. */
  busyChanged(): void;
}

/** True if the item has a new value, false if the work was called off. */
export type Outcome = boolean | FileRefusal;

function refusal(source: ImageSource, error: IntakeError, violations: RuleViolation[] = []): FileRefusal {
  return { file: source instanceof File ? source : undefined, error, violations };
}

function violated(source: ImageSource, violations: RuleViolation[]): FileRefusal {
  const message = violations.map((one) => one.message).join(' ');
  return refusal(source, new IntakeError('rules-violated', message), violations);
}

/** A field's pictures, and the work on them. An item keeps its value until new work has succeeded. */
export class FieldPictures {
  readonly items = signal<FieldItem[]>([]);
  readonly finished = computed(() => this.items().filter((item) => item.value()));
  readonly values = computed(() => this.finished().map((item) => item.formValue as ImageSource));
  readonly working = computed(() => this.items().some((item) => item.work()));

  private readonly zone = inject(NgZone);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly open = injectOpener();
  /** Enough to keep the workers busy, and few enough that a large drop takes no more memory than a small one. */
  private readonly inTurn = takeTurns(3);
  private readonly inEditor = takeTurns(1);
  private stops = 0;

  constructor(private readonly host: PicturesHost) {}

  /** Shows a value from the form. A picture that is already there keeps its upload. */
  write(values: ImageSource[]): void {
    this.stopWork();
    const old = new Set(this.items());
    const items = values.map((value) => {
      const item = [...old].find((known) => known.formValue === value) ?? new FieldItem(value);
      old.delete(item);
      return item;
    });
    old.forEach((item) => item.stopUpload());
    this.items.set(items);
  }

  /** Takes picked files. One that is refused leaves its place to the next. */
  async add(files: File[], multiple: boolean, ask: boolean): Promise<Outcome[]> {
    const maxFiles = multiple ? (this.host.settings().rules.maxFiles ?? Infinity) : 1;
    const waiting = [...files];
    const { stops } = this;
    const total = files.length + (multiple ? this.items().length : 0);
    const outcomes = new Map<File, Outcome>();
    const take = async (): Promise<void> => {
      const file = waiting.shift();
      if (!file) return;
      const item = (!multiple && this.items()[0]) || new FieldItem();
      this.items.update((items) => (items.includes(item) ? items : [...items, item]));
      const outcome = await this.work(item, { original: file }, ask);
      outcomes.set(file, outcome);
      if (typeof outcome === 'object' && (!multiple || this.items().length < maxFiles))
        await this.zone.run(take);
    };
    const room = multiple ? Math.min(files.length, maxFiles - this.items().length) : 1;
    const taking = Array.from({ length: Math.max(0, room) }, take);
    this.host.busyChanged();
    await Promise.all(taking);
    if (stops !== this.stops) return [];
    return files.map((file) => outcomes.get(file) ?? violated(file, checkCount(total, { maxFiles })));
  }

  /** Renders an item again from its original: after the editor, or under new settings. */
  rework(item: FieldItem, ask: boolean): Promise<Outcome> {
    const { origin } = item;
    const outcome = origin ? this.work(item, origin, ask, true) : Promise.resolve(false);
    this.host.busyChanged();
    return outcome;
  }

  remove(item: FieldItem): void {
    item.stopWork();
    item.stopUpload();
    this.items.update((items) => items.filter((other) => other !== item));
    if (item.value()) this.host.changed();
    this.host.busyChanged();
  }

  move(from: number, to: number): void {
    const items = [...this.items()];
    items.splice(to, 0, ...items.splice(from, 1));
    this.items.set(items);
    this.host.changed();
  }

  /** Calls off all work, and keeps what is finished. */
  stopWork(): void {
    this.stops++;
    this.items().forEach((item) => item.stopWork());
    this.items.update((items) => items.filter((item) => item.value()));
  }

  private work(item: FieldItem, origin: Origin, ask: boolean, again = false): Promise<Outcome> {
    const controller = new AbortController();
    const { signal } = controller;
    item.stopWork();
    item.work.set(controller);
    const turn = ask ? this.inEditor : this.inTurn;
    return this.zone.runOutsideAngular(async () => {
      const result = await turn(() => this.render(origin, ask, again, signal)).catch((error: unknown) =>
        refusal(origin.original, asFailure(error)),
      );
      if (signal.aborted) return false;
      controller.abort();
      return this.zone.run(() => {
        const made = result && 'origin' in result;
        if (made) item.finish(result.file, result.origin);
        item.work.set(null);
        if (made) this.host.changed();
        else if (!item.value()) this.remove(item);
        this.host.busyChanged();
        return made || (result ?? false);
      });
    });
  }

  private async render(
    { original, edit: before, output }: Origin,
    ask: boolean,
    again: boolean,
    signal: AbortSignal,
  ): Promise<{ file: File; origin: Origin } | FileRefusal | undefined> {
    signal.throwIfAborted();
    // The app is not stable during work, but is while it waits for the person.
    const busy = <T>(promise: Promise<T>): Promise<T> => promise.finally(this.pendingTasks.add());
    const image: OpenImage = await busy(this.open(original, signal));
    let edit = await busy(
      chooseEdit(image, this.host.settings(), signal, again ? (before ?? {}) : undefined),
    );
    if (ask && !Array.isArray(edit)) {
      const answer = await this.host.ask(image.blob, edit, signal);
      if (!answer || (again && !before && leavesAlone(image, answer))) return undefined;
      edit = answer;
    }
    if (Array.isArray(edit)) return violated(original, edit);
    const settings = this.host.settings();
    if (sameContent([edit, settings.output], [before, output])) return undefined;
    const file = await busy(renderFile(image, edit, settings.output));
    const origin = { original: image.blob, edit, output: settings.output };
    // Settings that changed meanwhile would leave a value that is out of date.
    const newer = settings !== this.host.settings() && (await this.render(origin, false, true, signal));
    return newer || { file, origin };
  }
}
