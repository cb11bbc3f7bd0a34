import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterRenderEffect,
  computed,
  inject,
  input,
  linkedSignal,
  signal,
  viewChild,
  type EmbeddedViewRef,
  type TemplateRef,
  type ViewContainerRef,
} from '@angular/core';
import { injectTouchedUpTo } from './caption-errors';
import { FieldNotices } from './field-notices';
import { FieldTile } from './field-tile';
import { injectInBatches } from './in-batches';
import { injectReordering } from './inject-reordering';
import { RECENT_PROBLEMS } from './problem-speech';
import type { TileHost } from './tile-host';
import { TileMenu } from './tile-menu';
import type { Tile } from './tile-state';

/** All that an empty field does not show. The tiles go into the field's own list, to share a grid with its button. */
@Component({
  selector: 'intake-field-tiles',
  imports: [FieldNotices, FieldTile, TileMenu],
  template: `
    <ng-template #all>
      @for (tile of tiles(); track tile.picture.id) {
        <intake-field-tile
          [field]="field()"
          [picture]="tile.picture"
          [described]="tile.described"
          [index]="tile.index"
          [count]="tile.count"
          [touched]="tile.picture.id <= touchedUpTo()"
          [hasMenu]="tile === menuTile()"
          (menuAsked)="menu.set({ id: tile.picture.id, opener: $event })"
        />
      }
    </ng-template>
    @if (menu(); as open) {
      @if (menuTile(); as tile) {
        <intake-tile-menu [field]="field()" [tile]="tile" [opener]="open.opener" (closed)="menu.set(null)" />
      }
    }
    <intake-field-notices [field]="field()" />
  `,
  styleUrls: ['../theme/theme.scss', './field-tiles.scss'],
  host: { class: 'intake-part' },
  providers: [{ provide: RECENT_PROBLEMS, useFactory: () => new Set() }],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FieldTiles {
  readonly field = input.required<TileHost>();
  /** The place in the field's list. */
  readonly place = input.required<ViewContainerRef>();

  private readonly all = viewChild.required<TemplateRef<unknown>>('all');
  private view?: EmbeddedViewRef<unknown>;
  private readonly locked = computed(() => this.field().disabled() || this.field().readonly());
  private readonly latest = computed((): Tile[] => {
    const { list, pictures } = this.field().store().signals;
    return list().map((picture, index, { length }) => ({
      picture,
      described: pictures()[index],
      index,
      count: length,
    }));
  });
  private readonly batches = injectInBatches(this.latest);
  private rendered: readonly Tile[] = [];
  /** During a drag the elements are the CDK's to move, so no tile comes, goes or moves until it ends. */
  private readonly held = signal<readonly Tile[] | null>(null);
  protected readonly tiles = computed(
    () => this.held()?.map((tile) => this.find(tile.picture.id) ?? tile) ?? this.batches(),
  );

  /** It closes when the field is locked. */
  protected readonly menu = linkedSignal<boolean, { id: number; opener: HTMLElement } | null>({
    source: this.locked,
    computation: () => null,
  });
  protected readonly menuTile = computed(() => this.menu() && this.find(this.menu()?.id));
  protected readonly touchedUpTo = injectTouchedUpTo(this.field, inject(ElementRef).nativeElement);

  constructor() {
    afterRenderEffect(() => (this.rendered = this.tiles()));
    injectReordering({
      list: () => (this.place().element.nativeElement as Node).parentElement as HTMLElement,
      order: computed(() => {
        if (this.held()) return undefined;
        const ids = this.tiles().map(({ picture }) => picture.id);
        return this.locked() || ids.length < 2 ? null : ids.join();
      }),
      lifted: () => this.held.set(this.rendered),
      dropped: (from, to) => this.drop(from, to),
      stepper: (index, action) => {
        const { id } = this.rendered[index].picture;
        return () => this.field().actions.perform(action, id);
      },
    });
  }

  /** Call once, when the inputs are set. */
  show(): void {
    this.view = this.place().createEmbeddedView(this.all());
  }

  private find(id: number | undefined): Tile | undefined {
    return this.latest().find(({ picture }) => picture.id === id);
  }

  /** The dragged picture takes the place of the farthest one that it has passed, and that is still there. */
  private drop(from: number, to: number): void {
    const ids = (this.held() ?? []).map(({ picture }) => picture.id);
    const passed = from < to ? ids.slice(from + 1, to + 1).reverse() : ids.slice(to, from);
    const target = passed.map((id) => this.find(id)).find(Boolean);
    this.held.set(null);
    if (target) this.field().actions.move(ids[from], target.index);
    // The CDK has just put the elements back in their old order, which is not to be seen.
    this.view?.detectChanges();
  }
}
