import { ChangeDetectionStrategy, Component, computed, input, linkedSignal, output } from '@angular/core';
import { IntakeImagePreview } from '../preview/image-preview';
import { injectTexts } from '../texts/inject-texts';
import { Icon } from '../theme/icon';
import type { FieldItem } from './field-item';

export type TileAction = 'edit' | 'replace' | 'remove' | 'moveEarlier' | 'moveLater';

/** One picture of a field, with its buttons and its upload. */
@Component({
  selector: 'intake-field-tile',
  imports: [Icon, IntakeImagePreview],
  templateUrl: './field-tile.html',
  styleUrls: ['../theme/theme.css', './field-tile.css'],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTile {
  readonly item = input.required<FieldItem>();
  readonly actions = input.required<TileAction[]>();
  readonly first = input.required<boolean>();
  readonly last = input.required<boolean>();
  readonly locked = input.required<boolean>();
  readonly fit = input.required<'contain' | 'cover'>();
  readonly acted = output<TileAction>();

  protected readonly texts = injectTexts();
  protected readonly name = computed(() => this.item().name || this.texts().picture);
  /** A stored picture is shown as any page would show it, which needs no CORS. */
  protected readonly url = computed(() => {
    const value = this.item().value();
    return typeof value === 'string' ? value : null;
  });
  protected readonly broken = linkedSignal({ source: () => this.item().value(), computation: () => false });

  protected idle(action: TileAction): boolean {
    if (action === 'edit') return !this.item().value() || !!this.item().work();
    return action === 'moveEarlier' ? this.first() : action === 'moveLater' && this.last();
  }

  protected press(action: TileAction, { detail }: MouseEvent): void {
    // The second click of a double one lands on the picture that has moved up, and a removal has no undo.
    if (!this.idle(action) && !(action === 'remove' && detail > 1)) this.acted.emit(action);
  }
}
