import {
  ChangeDetectionStrategy,
  Component,
  afterNextRender,
  computed,
  input,
  output,
  viewChild,
  type ElementRef,
} from '@angular/core';
import { Icon } from '../theme/icon';
import { PICTURE_ICONS } from '../theme/picture-icons';
import type { TileAction } from './field-actions';
import type { TileHost } from './tile-host';
import { actionsOf, isIdle, problemOf, type Tile } from './tile-state';
import { injectTileTexts } from './tile-texts';

const ORDER: TileAction[] = ['edit', 'moveEarlier', 'moveLater', 'remove'];
/** The least room between the menu and its tile, or the screen's edge. */
const GAP = 8;

/** A picture's actions for a finger. It stays open and in place while the picture is moved. */
@Component({
  selector: 'intake-tile-menu',
  imports: [Icon],
  template: `
    @let t = texts();
    <div
      #cover
      popover="manual"
      role="presentation"
      (click)="$event.target === cover && close()"
      (keydown.escape)="escape($event)"
      (focusout)="left($event)"
    >
      <div #menu role="group" [attr.aria-label]="name()" [attr.data-layout]="field().layout()">
        <p aria-hidden="true">
          <bdi>{{ name() }}</bdi>
        </p>
        @if (problem(); as problem) {
          <p class="intake-error">{{ problem.text }}</p>
        }
        @for (action of actions(); track action) {
          <button
            type="button"
            [attr.data-action]="action"
            [attr.aria-disabled]="idle(action) || null"
            (click)="press(action)"
          >
            <svg [intakeIcon]="icons[action]" />{{ t[action] }}
          </button>
        }
      </div>
    </div>
  `,
  styleUrls: ['../theme/theme.scss', './tile-menu.scss'],
  host: { class: 'intake-part' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TileMenu {
  readonly field = input.required<TileHost>();
  readonly tile = input.required<Tile>();
  /** The tile's button, which gets the focus back. */
  readonly opener = input.required<HTMLElement>();
  readonly closed = output();

  protected readonly texts = injectTileTexts();
  protected readonly icons = PICTURE_ICONS;
  protected readonly name = computed(() => this.tile().described.name || this.texts().picture);
  protected readonly problem = computed(() => problemOf(this.tile().picture, this.texts()));
  protected readonly actions = computed(() =>
    ORDER.filter((action) => actionsOf(this.tile(), this.field()).includes(action)),
  );
  private readonly cover = viewChild.required<ElementRef<HTMLElement>>('cover');
  private readonly menu = viewChild.required<ElementRef<HTMLElement>>('menu');

  constructor() {
    afterNextRender(() => {
      const [cover, menu] = [this.cover().nativeElement, this.menu().nativeElement];
      // Safari 16 has no top layer for it, and shows it as a fixed element.
      cover.showPopover?.();
      placeBeside(menu, this.opener().parentElement as HTMLElement, cover);
      menu.querySelector('button')?.focus({ preventScroll: true });
    });
  }

  protected idle(action: TileAction): boolean {
    return isIdle(action, this.tile());
  }

  protected press(action: TileAction): void {
    if (this.idle(action)) return;
    const [{ actions }, { id }] = [this.field(), this.tile().picture];
    if (action === 'edit' || action === 'remove') this.close();
    actions.perform(action, id);
  }

  protected escape(event: Event): void {
    // A dialog around the field stays open.
    event.stopPropagation();
    event.preventDefault();
    this.close();
  }

  protected left({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !this.menu().nativeElement.contains(relatedTarget as Node)) this.closed.emit();
  }

  protected close(): void {
    this.opener().focus({ preventScroll: true });
    this.closed.emit();
  }
}

/** Below the tile, or else above it, and always within the screen. */
function placeBeside(menu: HTMLElement, tile: HTMLElement, cover: HTMLElement): void {
  const [size, at, screen] = [menu, tile, cover].map((element) => element.getBoundingClientRect());
  const fitsBelow = at.bottom + size.height + 2 * GAP <= screen.bottom;
  const top = fitsBelow ? at.bottom + GAP : at.top - GAP - size.height;
  const left = getComputedStyle(tile).direction === 'rtl' ? at.left : at.right - size.width;
  const within = (start: number, room: number): string => `${Math.max(GAP, Math.min(start, room - GAP))}px`;
  menu.style.top = within(top - screen.top, screen.height - size.height);
  menu.style.left = within(left - screen.left, screen.width - size.width);
}
