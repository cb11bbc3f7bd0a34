import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  viewChild,
  type TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import { FieldTile, type TileHost } from './field-tile';
import { injectInBatches } from './in-batches';
import { injectReordering } from './inject-reordering';
import { RECENT_PROBLEMS } from './problem-speech';

/** A field's tiles. They are put into the field's own list, where they share a grid with its button. */
@Component({
  selector: 'intake-field-tiles',
  imports: [FieldTile],
  template: `
    <ng-template #all>
      @for (picture of tiles(); track picture.id) {
        <intake-field-tile
          [field]="field()"
          [picture]="picture"
          [described]="described()[$index]"
          [index]="$index"
          [count]="pictures().length"
        />
      }
    </ng-template>
  `,
  providers: [{ provide: RECENT_PROBLEMS, useFactory: () => new Set() }],
  host: { hidden: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTiles {
  readonly field = input.required<TileHost>();
  /** The place in the field's list. */
  readonly place = input.required<ViewContainerRef>();

  private readonly all = viewChild.required<TemplateRef<unknown>>('all');
  protected readonly pictures = computed(() => this.field().store().signals.list());
  protected readonly described = computed(() => this.field().store().signals.pictures());
  protected readonly tiles = injectInBatches(this.pictures);

  constructor() {
    injectReordering({
      list: () => (this.place().element.nativeElement as Node).parentElement as HTMLElement,
      order: computed(() => {
        const { disabled, readonly } = this.field();
        const ids = this.tiles().map(({ id }) => id);
        return disabled() || readonly() || ids.length < 2 ? null : ids.join();
      }),
      moved: (from, to) => this.field().actions.move(this.tiles()[from].id, to),
    });
  }

  /** Call once, when the inputs are set. */
  show(): void {
    this.place().createEmbeddedView(this.all());
  }
}
