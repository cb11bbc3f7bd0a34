import type { Injector } from '@angular/core';
import type { ImageIntakeConfig } from '../config/config';
import type { Accessor } from './forms/form-link';
import { DECISIVE_OPTIONS, type PictureOptions } from './picture-options';
import { resolveSettings } from './resolve-settings';
import type { Notice } from './state/events';
import type { PictureSettings } from './state/settings';
import { sameItems, type Presence } from './state/state';
import type { EditorHost } from './work/edit-picture';

interface StoreUser {
  injector: Injector;
  config: ImageIntakeConfig;
  /** Only those that are set, and the same object until one of them changes. */
  options(): PictureOptions;
  notify(notice: Notice): void;
}

/** A field that shows a store. */
export interface StoreView extends StoreUser, EditorHost, Accessor {
  /** Whether it has been read-only from the start. Such a field shows the pictures as others made them. */
  isReview(): boolean;
  disabled(): boolean;
  /** What its form directive is bound to at this moment. */
  control(): unknown;
}

/** The app's `injectPictureStore()`. */
export interface StoreOwner extends StoreUser {
  /** Has the owner's view checked again. */
  refresh(): void;
  /** Called after each delivery, outside Angular. */
  follow(notices: readonly Notice[]): void;
  persist(): Promise<void>;
}

interface Given {
  options: PictureOptions;
  config: ImageIntakeConfig;
}

/** The fields and the owners of a store, and the settings that they give it. */
export class StoreUsers {
  readonly views = new Set<StoreView>();
  readonly owners = new Set<StoreOwner>();
  /** What each kind of user gave last. It still counts when that user has gone. */
  private byOwner?: Given;
  private byField?: Given;
  private byReview?: Given;
  private resolved?: { from: unknown[]; settings: PictureSettings };

  /** The field that has the editor and the outputs: the latest editable one, or a review step that is all there is. */
  get field(): StoreView | undefined {
    const views = [...this.views].reverse();
    return views.find((view) => !view.isReview()) ?? (this.isConfigured ? undefined : views[0]);
  }

  /** Whose services the work uses, and where its dialogs open. */
  get current(): EditorHost | undefined {
    return this.field ?? [...this.owners, ...this.views][0];
  }

  get hadField(): boolean {
    return !!this.byField;
  }

  get presence(): Presence {
    if (this.field) return 'shown';
    if (!this.views.size && !this.owners.size) return 'paused';
    return this.hadField ? 'hidden' : 'alone';
  }

  /** The field through which a control gets its values. */
  accessorOf(control: unknown): Accessor | undefined {
    return [this.field, ...this.views].find((view) => view && view.control() === control);
  }

  /** A field's inputs count over its store's options. It gives the same object for as long as nothing has changed. */
  settings(isControlDisabled: boolean): PictureSettings {
    this.readOptions();
    const { byOwner, isConfigured } = this;
    const byField = isConfigured ? this.byField : this.byReview;
    const disabled = isControlDisabled || !!this.field?.disabled() || !!byOwner?.options.disabled;
    const from = [byOwner?.options, byField?.options, isConfigured, disabled];
    if (this.resolved && sameItems(from, this.resolved.from)) return this.resolved.settings;

    const options = { ...byOwner?.options, ...byField?.options };
    const settings = {
      ...resolveSettings(options, (byField ?? byOwner)?.config ?? {}, this),
      disabled,
      unconfigured: !isConfigured,
      dependsOnField: DECISIVE_OPTIONS.some((name) => options[name] && !byOwner?.options[name]),
    };
    this.resolved = { from, settings };
    return settings;
  }

  private get isConfigured(): boolean {
    return !!this.byField || Object.keys(this.byOwner?.options ?? {}).length > 0;
  }

  private readOptions(): void {
    const givenBy = (user: StoreUser): Given => ({ options: user.options(), config: user.config });
    const owner = [...this.owners].at(-1);
    if (owner) this.byOwner = givenBy(owner);
    const { field } = this;
    if (field?.isReview()) this.byReview = givenBy(field);
    else if (field) this.byField = givenBy(field);
  }
}
