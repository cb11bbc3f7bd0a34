import type { TemplateRef } from '@angular/core';
import type { Store } from '../store/store';
import type { LoadStored } from '../store/work/app-callbacks';
import type { FieldActions } from './field-actions';
import type { FieldLayout } from './field-layout';
import type { TileContext } from './field-templates';

/** What the parts that load on need know of their field. The readers are signals. */
export interface TileHost {
  actions: FieldActions;
  store(): Store;
  /** `single` is that of a field for one picture. */
  layout(): FieldLayout | 'single';
  disabled(): boolean;
  readonly(): boolean;
  /** The shape that every picture has, if there is one. */
  ratio(): number | null;
  captions(): 'optional' | 'required' | null | undefined;
  /** How often the field has marked its control as touched. */
  touches(): number;
  loadStored(): LoadStored | null | undefined;
  content(): TemplateRef<TileContext> | undefined;
  extraActions(): TemplateRef<TileContext> | undefined;
}
